import { groupBy, mean, median, partOf, standardDeviation, thinned, type Control } from '../../base';
import { plainRadio } from '../../plan/defaults';
import type { Anchor } from '../../plan/measurements';
import type { AccessPoint, Plan } from '../../plan/plan';
import { MOST_READINGS, peakOf, wrongPlaces, type Misfit } from '../compare/wrong-place';
import { audible } from '../hearing-limit';
import type { Predictor } from '../survey';
import type { Residual } from './patch';

/** Errors further than this from their band's median count as this far. */
const WILD_DB = 40;

/** A false alarm would cost a radio its correction, so its model must also fit this much worse than a law of distance. */
const OVER_LAW = 1.6;

/** No law fits readings more closely. */
const LEAST_SCATTER_DB = 2;

export interface Residuals {
  /** The informative residuals of each anchor. */
  byAnchor: Map<Anchor, (Residual & { floor: number })[]>;
  /** Anchors whose place the survey does not record, and whose readings fit another far better. */
  misplaced: Anchor[];
}

/** Each radio is predicted as it hung, so its readings still tell of the building once it has moved. */
export function residualsOf(
  plan: Plan,
  anchors: Anchor[],
  predictor: Predictor,
  control: Control,
): Residuals {
  const asHung = anchors.map(accessPointOf);
  // The present access points stay in the plan, so that the grid and the solver's tree can be reused.
  const both = { ...plan, accessPoints: [...plan.accessPoints, ...asHung] };
  const points = anchors.flatMap(({ levels }, index) => {
    const radio = asHung[index].name;
    return levels.map(({ floor, x, y, bound }) => ({ floor, x, y, radio, heard: bound !== 'most' }));
  });
  const predicted = predictor.predict(both, points, partOf(control, 0, 0.7));
  let next = 0;
  const compared = anchors.map(({ levels, powerDbm }) =>
    levels
      .map(({ floor, x, y, levelDbm, bound }) => {
        const predictedDbm = audible(predicted[next++]);
        const [errorDb, gainDb] = [levelDbm - predictedDbm, predictedDbm - powerDbm];
        return { floor, x, y, levelDbm, bound, errorDb, gainDb, heard: !bound };
      })
      .filter(({ errorDb }) => !Number.isNaN(errorDb)),
  );

  const doubted = anchors.flatMap(({ isRecorded }, index): [string, Misfit[]][] =>
    isRecorded || !fitsBadly(compared[index], anchors[index].floor)
      ? []
      : [[asHung[index].name, compared[index]]],
  );
  const suspicions = wrongPlaces(both, new Map(doubted), predictor, partOf(control, 0.7, 1));
  const fits = (index: number): boolean => !suspicions.has(asHung[index].name);

  const byAnchor: Residuals['byAnchor'] = new Map();
  for (const indices of groupBy([...anchors.keys()].filter(fits), (index) => anchors[index].band).values()) {
    const exact = indices.flatMap((index) => compared[index].filter(({ heard }) => heard));
    const usualDb = median(exact.map(({ errorDb }) => errorDb)) || 0;
    for (const index of indices) {
      // A bound that the prediction already satisfies adds no information.
      const telling = compared[index].filter(
        ({ bound, errorDb }) => !bound || errorDb < usualDb === (bound === 'most'),
      );
      for (const each of telling)
        each.errorDb = Math.max(usualDb - WILD_DB, Math.min(usualDb + WILD_DB, each.errorDb));
      if (telling.length > 0) byAnchor.set(anchors[index], telling);
    }
  }
  return { byAnchor, misplaced: anchors.filter((_, index) => !fits(index)) };
}

/** Whether the model fits much worse than a law of distance. Like that law, it may take any offset and any positive slope. */
function fitsBadly(all: (Misfit & Residual)[], floor: number): boolean {
  const readings = thinned(
    all.filter((each) => each.heard && each.floor === floor),
    MOST_READINGS,
  );
  if (readings.length === 0) return false;
  const [levels, gains] = [readings.map(({ levelDbm }) => levelDbm), readings.map(({ gainDb }) => gainDb)];
  const meanGainDb = mean(gains);
  const explainedDb =
    mean(levels.map((level, at) => level * (gains[at] - meanGainDb))) / standardDeviation(gains);
  const spreadDb = Math.sqrt(standardDeviation(levels) ** 2 - Math.max(0, explainedDb) ** 2);
  return (
    spreadDb > OVER_LAW * LEAST_SCATTER_DB && spreadDb > OVER_LAW * peakOf(readings, () => true).spreadDb
  );
}

function accessPointOf({ band, floor, at, heightM, powerDbm, antenna }: Anchor, index: number): AccessPoint {
  // No name in a plan holds a line break.
  const name = `\n${index}`;
  const radio = { ...plainRadio(band, '802.11ax'), name, powerDbm, antenna };
  return { name, line: -1, floor, at, heightM, neighbour: false, radios: [radio] };
}
