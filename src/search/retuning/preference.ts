import { ourRadios } from '../../plan/radios';
import { COST_TOLERANCE } from '../../evaluation/figures';
import { isOverLimit } from '../../evaluation/with-channels';
import { precedes } from '../channels/descent';
import type { Fairness } from './fairness';
import type { Trial } from './trial';
import type { Rank, TrialSearch } from './trial-search';

/** What a step must gain. A search that takes every small gain ends where the model is most wrong. */
export const WORTHWHILE = {
  channel: 0.01,
  /**
   * For channels outside the usual sets, such as overlapping ones. Their gain depends on the receiver, and devices
   * may not scan them.
   */
  oddChannels: 0.1,
  width: 0.02,
  power: 0.05,
  /** A wider channel that no demand needs. */
  wider: 0.1,
  /** For changing one radio. It is divided by the number of radios, since one of many can gain only a little. */
  single: 0.02,
};

/** Which of two trials is preferred: the one with fewer faults, and then the fairer. */
export class Preference {
  readonly rank: Rank = (trial) => [...this.faults(trial), this.lossOf(trial)];

  constructor(
    private readonly search: TrialSearch,
    readonly fairness: Fairness,
  ) {}

  faults(trial: Trial): number[] {
    const unlawful = ourRadios(trial.plan).filter((radio) => !radio.locked && isOverLimit(trial.plan, radio));
    return [unlawful.length, ...this.search.faults(trial)];
  }

  /** No gain in capacity makes up for less at the stated demand. */
  isBetter(trial: Trial, than: Trial, gain: number): boolean {
    const isLoss = this.fairness.demandGain(trial.analysis, than.analysis) < -COST_TOLERANCE;
    return precedes([...this.faults(trial), isLoss ? Infinity : this.lossOf(trial) + gain], this.rank(than));
  }

  /** The best of some trials that gain enough on `present`, or else that. */
  improved(present: Trial, trials: Trial[], gain: number): Trial {
    const gaining = trials.filter((trial) => this.isBetter(trial, present, gain));
    return gaining.reduce((a, b) => (precedes(this.rank(b), this.rank(a)) ? b : a), gaining[0] ?? present);
  }

  private lossOf(trial: Trial): number {
    const odd = this.fairness.bands.filter((band) => this.search.setIn(trial, band) === 'any');
    return WORTHWHILE.oddChannels * odd.length - this.fairness.of(trial.analysis);
  }
}
