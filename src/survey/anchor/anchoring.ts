import { cached, groupBy, mean, sum, throwIfCancelled, type Control } from '../../base';
import type { Bounds } from '../../plan/geometry';
import type { Anchor, Mounting } from '../../plan/measurements';
import type { Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { hangsAlike } from '../mountings';
import type { FloorPoint } from '../places';
import { simulatedAreas } from '../read/outside';
import type { Predictor } from '../survey';
import { LocalField, Patch, VARIANCE, type Residual } from './patch';
import { residualsOf } from './residuals';

/** The most work for kriging: the sum, over all patches, of the cube of their number of spots. */
const WORK = 4e8;
const SPOTS = { least: 60, most: 400 };
/** The model's usual error, and the number of readings that this belief is worth. */
const USUAL_ERROR = { db: 5, readings: 10 };

/** What one radio's readings add to its band's trend, by floor. */
export interface OwnCorrection {
  mounting: Mounting;
  floors: Map<number, { patch: Patch; field: LocalField }>;
}

/** The corrections that a survey gives for one building. They depend on no place, power or channel in the plan. */
export class Anchoring {
  readonly trends = new Map<Band, Trend>();
  /** The usual error of a radio that has no readings. */
  readonly errorsDb = new Map<Band, number>();
  readonly misplaced: Anchor[];
  /** The side of the largest squares in which readings were taken together. */
  readonly poolM: number;
  private readonly corrections: Map<string, OwnCorrection[]>;
  /** The variances of `VARIANCE` in dB². */
  private readonly unitsDb2 = new Map<Band, number>();

  constructor(plan: Plan, anchors: Anchor[], predictor: Predictor, control: Control) {
    const { byAnchor, misplaced } = residualsOf(plan, anchors, predictor, control);
    const pieces = joined(byAnchor).flatMap(({ mounting, residuals }) =>
      [...groupBy(residuals, ({ floor }) => floor)].map(([floor, here]) => ({ mounting, floor, here })),
    );
    const mostSpots = Math.max(SPOTS.least, Math.min(SPOTS.most, Math.cbrt(WORK / pieces.length)));
    const patches = pieces.map(({ mounting, floor, here }) => {
      throwIfCancelled(control);
      return { mounting, floor, patch: new Patch(here, mostSpots) };
    });

    const areas = simulatedAreas(plan);
    const owns = new Map<Mounting, OwnCorrection>();
    for (const [band, ofBand] of groupBy(patches, ({ mounting }) => mounting.band)) {
      const trend = new Trend(ofBand.map(({ patch }) => patch));
      let [squares, count] = [USUAL_ERROR.readings * USUAL_ERROR.db ** 2, USUAL_ERROR.readings];
      for (const { mounting, floor, patch } of ofBand) {
        throwIfCancelled(control);
        const leftDb = ({ errorDb, gainDb }: Pick<Residual, 'errorDb' | 'gainDb'>): number =>
          errorDb - trend.at(gainDb);
        const weights = patch.solve(leftDb);
        squares += sum(patch.spots.map((spot, at) => leftDb(spot) * weights[at]));
        count += weights.length;
        const own = cached(owns, mounting, () => ({ mounting, floors: new Map() }));
        own.floors.set(floor, { patch, field: new LocalField(patch.spots, weights, areas[floor] as Bounds) });
      }
      this.trends.set(band, trend);
      this.unitsDb2.set(band, squares / count);
      this.errorsDb.set(band, Math.sqrt((squares / count) * (1 + trend.offsetVariance)));
    }
    this.corrections = groupBy([...owns.values()], ({ mounting }) => mounting.radio);
    this.misplaced = misplaced;
    this.poolM = patches.reduce((most, { patch }) => Math.max(most, patch.poolM), 0);
  }

  /** Undefined for a radio that was not surveyed as it hangs. */
  ownOf(mounting: Mounting): OwnCorrection | undefined {
    return this.corrections.get(mounting.radio)?.find((own) => hangsAlike(own.mounting, mounting));
  }

  /** How far a reading of a radio at a point is expected to lie from the anchored level: one standard deviation. */
  uncertaintyDb(mounting: Mounting, point: FloorPoint): number {
    const { band } = mounting;
    const { variance = 0, share = 0 } =
      this.ownOf(mounting)?.floors.get(point.floor)?.patch.knownAt(point) ?? {};
    const ofTrend = (this.trends.get(band)?.offsetVariance ?? VARIANCE.offset) * (1 - share) ** 2;
    const left = VARIANCE.own + VARIANCE.local + VARIANCE.noise + ofTrend - variance;
    return Math.sqrt((this.unitsDb2.get(band) ?? USUAL_ERROR.db ** 2) * left);
  }
}

/** A radio's own correction on a floor. A floor without readings gets the constant part from the radio's own floor. */
export function ownCorrectionDb(
  own: OwnCorrection | undefined,
  floor: number,
): (x: number, y: number) => number {
  const field = own?.floors.get(floor)?.field;
  const farDb = own?.floors.get(own.mounting.floor)?.field.farDb ?? 0;
  return field ? (x, y) => field.at(x, y) : () => farDb;
}

/** An error does not depend on the power, so those of a radio that stayed in place go together. */
function joined<Item>(byAnchor: Map<Anchor, Item[]>): { mounting: Mounting; residuals: Item[] }[] {
  return [...groupBy([...byAnchor.keys()], ({ radio }) => radio).values()].flatMap((anchors) => {
    const alike = groupBy(
      anchors,
      (anchor) => anchors.findLast((other) => hangsAlike(anchor, other)) ?? anchor,
    );
    return [...alike].map(([mounting, own]) => ({
      mounting,
      residuals: own.flatMap((anchor) => byAnchor.get(anchor) ?? []),
    }));
  });
}

/** Bounds the slope, so that the correction never reverses the order of two predictions. */
const STEEPEST = 0.6;

/** The part of the errors that all radios of a band share, by generalised least squares. */
export class Trend {
  readonly offsetDb: number;
  /** Negative where the model's levels lie further apart than the readings. */
  readonly slope: number;
  /** What is left of `VARIANCE.offset`. */
  readonly offsetVariance: number;
  /** The range of the readings' gains. The trend is constant beyond it. */
  private readonly gainsDb: { least: number; middle: number; most: number };

  constructor(patches: Patch[]) {
    const gains = patches.flatMap(({ spots }) => spots.map(({ gainDb }) => gainDb));
    const middle = mean(gains);
    const [least, most] = [Math.min, Math.max].map((pick) => gains.reduce((a, b) => pick(a, b)));
    this.gainsDb = { least, middle, most };

    // The normal equations: [a b; b c] · [offset; slope] = [p; q].
    let [a, b, c, p, q] = [1 / VARIANCE.offset, 0, 1 / VARIANCE.slope, 0, 0];
    for (const patch of patches) {
      const [ofOne, ofGain] = [patch.solve(() => 1), patch.solve(({ gainDb }) => gainDb - middle)];
      a += sum(ofOne);
      b += sum(ofGain);
      patch.spots.forEach(({ gainDb, errorDb }, at) => {
        c += ofGain[at] * (gainDb - middle);
        p += ofOne[at] * errorDb;
        q += ofGain[at] * errorDb;
      });
    }
    this.slope = Math.max(-STEEPEST, Math.min(STEEPEST, (a * q - b * p) / (a * c - b * b)));
    this.offsetDb = (p - b * this.slope) / a;
    this.offsetVariance = 1 / a;
  }

  /** What to add to a predicted gain. */
  at(gainDb: number): number {
    const { least, middle, most } = this.gainsDb;
    return this.offsetDb + this.slope * (Math.max(least, Math.min(most, gainDb)) - middle);
  }

  /** The predicted gain that is corrected to this one. */
  source(correctedDb: number): number {
    const inRange = (correctedDb - this.offsetDb + this.slope * this.gainsDb.middle) / (1 + this.slope);
    return correctedDb - this.at(inRange);
  }
}
