import { ourRadios } from '../../plan/radios';
import { precedes } from '../channels/descent';
import type { Fairness } from './fairness';
import { isOverLimit } from './settings';
import type { Trial } from './trial';
import type { Rank, Workshop } from './workshop';

/** What a step must gain. A search that takes every small gain ends where the model is most wrong. */
export const WORTHWHILE = {
  overlap: 0.03,
  channel: 0.03,
  width: 0.02,
  power: 0.05,
  /** Over the number of radios, since one of many can gain only a little. */
  single: 0.02,
};

/** Which of two trials tuning prefers: the one with fewer faults, and then the fairer. */
export class Preference {
  readonly rank: Rank = (trial) => [...this.faults(trial), -this.fairness.of(trial.analysis)];

  constructor(
    private readonly workshop: Workshop,
    private readonly fairness: Fairness,
  ) {}

  faults(trial: Trial): number[] {
    const [broken, failing] = this.workshop.faults(trial);
    // The law comes before the coverage that is kept without a line that asks for it.
    const stated = this.workshop.broken(trial).filter((index) => trial.verdicts[index].requirement.line >= 0);
    const unlawful = ourRadios(trial.plan).filter((radio) => !radio.locked && isOverLimit(trial.plan, radio));
    return [stated.length, unlawful.length, broken, failing];
  }

  isBetter(trial: Trial, than: Trial, gain: number): boolean {
    const lossOf = ({ analysis }: Trial): number => -this.fairness.of(analysis);
    return precedes([...this.faults(trial), lossOf(trial) + gain], [...this.faults(than), lossOf(than)]);
  }

  /** The best of some trials, if it gains enough on `present`. */
  improved(present: Trial, trials: Trial[], gain: number): Trial {
    const best = trials.reduce((a, b) => (this.isBetter(b, a, 0) ? b : a), present);
    return this.isBetter(best, present, gain) ? best : present;
  }
}
