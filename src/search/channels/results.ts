import type { Control } from '../../base';
import type { BandFigures, RadioChannel } from '../../evaluation';
import type { Retuning } from '../../plan/change';
import type { Band, Criterion, Tunable, WidthMhz } from '../../plan/radio-terms';

export interface SearchOptions {
  /** Replaces the plan's. */
  criterion?: Criterion;
  /** `paper` is the tabu search of the paper's section III. It takes neither `maxChanges` nor `tune`. */
  search?: 'auto' | 'paper';
  seed?: number;
  /** Search for this long, setting up included, in place of a budget counted in work. A proof ends it sooner. */
  seconds?: number;
  /** The most radios to retune, in all bands together. Giving a radio its first channel does not count. */
  maxChanges?: number;
  /** What to choose beside the channels. */
  tune?: Tunable[];
  /** The share of the usual work to spend. */
  effort?: number;
  /** At 2.4 GHz, give only the usual channels, which do not overlap. */
  nonOverlapping?: boolean;
  /** Only in these bands may the users' throughput overrule the criterion. By default, in all. */
  weighedBands?: Band[];
  /** Progress names the best cost so far. Cancelling does not throw: the result is the best plan so far. */
  control?: Control;
}

/** `channel` is what the radio ends on, changed or not. The other settings are there only where they change. */
export interface RadioChange extends Retuning {
  previous?: number;
  previousWidthMhz?: WidthMhz;
  previousPowerDbm?: number;
}

export function retuningOf({ radio, channel, widthMhz, powerDbm, off }: RadioChange): Retuning {
  return { radio, channel, widthMhz, powerDbm, off };
}

export interface BandOptimization {
  band: Band;
  criterion: Criterion;
  /** As `totalsOf` gives them. */
  before: BandFigures;
  after: BandFigures;
  /** No plan within the same restrictions costs less. */
  provenOptimal: boolean;
  /** Where the time limit left no room for all cells: the share of them that was searched on. */
  sampled?: number;
  /** With `tune`: the geometric mean of what the band's users get while all take what they can. */
  capacity?: { beforeMbps: number; afterMbps: number };
}

export interface SearchOutcome {
  bands: BandOptimization[];
  /** Empty unless the search beat the plan as written, or a radio lacked an allowed channel. */
  changes: RadioChange[];
  /** The lines of the requirements for whose sake the channels are not the best by the criterion. */
  decidingLines: number[];
  /** With `tune`: whether the plan states so few users that some were spread over its area. */
  assumedUsers?: boolean;
  /** With `tune`: whether the work ran out before all was tried. */
  isUnfinished?: boolean;
  cancelled: boolean;
  searchMs: number;
}

export interface CompareOptions {
  /** Of each of the paper's two searches; 10 if absent. */
  runs?: number;
  seed?: number;
  /** Cancelling throws `Cancelled`. */
  control?: Control;
}

export interface Spread {
  mean: number;
  /** The sample standard deviation; 0 for one run. */
  deviation: number;
}

export interface ComparisonRow {
  /** The first two are the columns of the paper's Table II. */
  method: 'reference' | 'qos' | 'written' | 'non-overlapping' | 'default';
  /** For people. */
  label: string;
  runs: number;
  referenceCost: Spread;
  jammed: Spread;
  sinrAbove10: Spread;
  throughputLoss: Spread;
  provenOptimal: boolean;
  /** The run that is best by the method's own criterion: every radio of ours that has a channel. */
  best: RadioChannel[];
}

export interface BandComparison {
  band: Band;
  rows: ComparisonRow[];
}
