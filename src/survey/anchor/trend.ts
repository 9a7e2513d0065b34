import { mean, sum } from '../../base';
import { VARIANCE, type Patch } from './patch';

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
