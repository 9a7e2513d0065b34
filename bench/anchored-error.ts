// The error of an anchored map, where a tenth of a survey's places anchor it and the rest test it.
import { groupBy, mean, rootMeanSquare, sum, UNCONTROLLED } from '../src/base';
import { distance } from '../src/plan/geometry';
import { radiosOf } from '../src/plan/radios';
import { withPropagator } from '../src/propagation';
import { Random } from '../src/search/random';
import { MeasuredSolver, mountingOf, placeKey, type Reading } from '../src/survey';
import type { SurveyedPlan } from './surveyed-plans';

const DRAWS = 20;
const SURVEYED_SHARE = 0.1;

export interface AnchoredErrors {
  /** RMSE in dB, over all draws. */
  interpolatedDb: number;
  modelDb: number;
  anchoredDb: number;
  /** The share of the errors within twice the map's uncertainty. */
  withinTwice: number;
}

export function anchoredErrors({ plan, survey }: SurveyedPlan): AnchoredErrors {
  const places = [...groupBy(survey.readings, placeKey).values()];
  const mountings = new Map(radiosOf(plan).map((placed) => [placed.radio.name, mountingOf(placed)]));
  const errors = withPropagator((model) =>
    Array.from({ length: DRAWS }, (_, draw) => {
      const shuffled = new Random(draw + 1).shuffled(places);
      const known = shuffled.splice(0, Math.ceil(SURVEYED_SHARE * places.length)).flat();
      const byRadio = groupBy(known, ({ radio }) => radio);
      const anchors = [...mountings.values()].map((mounting) => ({
        ...mounting,
        isRecorded: false,
        levels: (byRadio.get(mounting.radio) ?? []).map((each) => ({
          ...each,
          bound: each.heard ? undefined : ('most' as const),
        })),
      }));
      const anchored = { ...plan, measurements: { anchors, scans: [], neighbours: [] } };
      const heard = known.filter((reading) => reading.heard);
      // Interpolation has nothing to say of a radio that it never heard, so none is judged there.
      const tests = shuffled
        .flat()
        .filter((test) => test.heard && heard.some(({ radio }) => radio === test.radio));
      const solver = new MeasuredSolver(model);
      const [modelled, corrected] = [plan, anchored].map((each) => solver.predict(each, tests));
      const anchoring = solver.anchoring(anchored, UNCONTROLLED);
      const bandOf = ({ radio }: Reading): unknown => mountings.get(radio)?.band;
      const biases = model.predict(plan, heard).map((dbm, at) => dbm - heard[at].levelDbm);
      const offsets = new Map(
        [...groupBy([...heard.keys()], (at) => bandOf(heard[at]))].map(([band, own]) => [
          band,
          mean(own.map((at) => biases[at])),
        ]),
      );
      return tests.map((test, at) => {
        const mounting = mountings.get(test.radio);
        return {
          interpolated: interpolated(test, byRadio.get(test.radio) ?? []) - test.levelDbm,
          model: modelled[at] - (offsets.get(bandOf(test)) ?? 0) - test.levelDbm,
          anchored: corrected[at] - test.levelDbm,
          uncertaintyDb: (mounting && anchoring?.uncertaintyDb(mounting, test)) ?? NaN,
        };
      });
    }).flat(),
  );
  const [interpolatedDb, modelDb, anchoredDb] = (['interpolated', 'model', 'anchored'] as const).map(
    (method) => rootMeanSquare(errors.map((error) => error[method])),
  );
  const withinTwice = mean(
    errors.map((error) => Number(Math.abs(error.anchored) <= 2 * error.uncertaintyDb)),
  );
  return { interpolatedDb, modelDb, anchoredDb, withinTwice };
}

/** By inverse squared distance, from the readings on the same floor if there are any. */
function interpolated(test: Reading, readings: Reading[]): number {
  const heard = readings.filter((reading) => reading.heard);
  const here = heard.filter(({ floor }) => floor === test.floor);
  const used = here.length > 0 ? here : heard;
  const weights = used.map((reading) => 1 / Math.max(1e-6, distance(reading, test) ** 2));
  return sum(used.map(({ levelDbm }, at) => weights[at] * levelDbm)) / sum(weights);
}
