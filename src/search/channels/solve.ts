import { groupBy, sum, thinned } from '../../base';
import type { BandModel } from '../../evaluation/band-model';
import { downlinkOf, type Downlink } from '../../evaluation/downlink';
import { COST_TOLERANCE, totalCost, totalsOf } from '../../evaluation/figures';
import type { BandFigures } from '../../evaluation/results';
import type { Random } from '../random';
import { countingCells } from './cell-table';
import { moveTo, solutionOf, type Found, type KeepGoing } from './cost';
import { criterionCost, cutoffOf, ROUGH_CUTOFF, SAMPLED_SENDERS } from './criterion-cost';
import { DefaultSearch } from './default-search';
import { precedes, settle } from './descent';
import { paperTabu } from './paper-tabu';
import { exposureOf, startingTunings, type ChannelProblem } from './problem';

/** If setting up uses all the time, a descent still gets this share of the limit. */
const LEAST_SHARE = 0.1;

/** Setting up takes time that grows with cells times radios. It gets this share of a time limit, or else fewer cells. */
const SETUP_SHARE = 0.3;
/** To look at a sender in a cell, and where it is heard there, to enter it and price it for the first time. */
const LOOK_NS = 8;
const ENTRY_NS = 200;
const LARGEST_SAMPLE = 0.9;
const PROBED_CELLS = 64;

export interface Solved {
  /** One for each of the problem's bands. */
  downlinks: Downlink[];
  /** Likewise: the totals of the text, and of the result. */
  before: BandFigures[];
  after: BandFigures[];
  provenOptimal: boolean;
  /** See `ChannelProblem.sampled`. */
  sampled?: number;
}

/**
 * Runs a search, and judges its plan against the text's by the plain formula. The written plan wins a tie in
 * cost and radar risk.
 */
export function solve(
  problem: ChannelProblem,
  random: Random,
  keepGoing: KeepGoing,
  search: 'auto' | 'paper',
  seconds?: number,
): Solved {
  const startMs = performance.now();
  // Judging the text also tells how much time to keep for judging the result.
  const written = judged(problem, problem.written);
  const endMs = startMs + 1000 * (seconds ?? Infinity) - (performance.now() - startMs);
  const searched = seconds === undefined ? problem : affordable(problem, endMs - performance.now());
  const found: Found =
    search === 'paper'
      ? { ...paperTabu(searched, criterionCost(searched), random, keepGoing, endMs), proven: false }
      : defaultSearch(searched, random, keepGoing, endMs, LEAST_SHARE * 1000 * (seconds ?? 0));

  const result = judged(problem, found.tuning);
  const exposure = (tuning: Int32Array): number[] => (search === 'paper' ? [] : exposureOf(problem, tuning));
  const isBetter = precedes(
    [result.value, ...exposure(found.tuning)],
    [written.value, ...exposure(problem.written)],
  );
  const { downlinks, totals, value } = problem.writtenIsAllowed && !isBetter ? written : result;
  const { sampled } = searched;
  const proven = found.proven && (sampled ?? 1) === 1 && value <= found.value + COST_TOLERANCE;
  return {
    downlinks,
    before: written.totals,
    after: totals,
    provenOptimal: value === 0 || problem.free.length === 0 || proven,
    sampled,
  };
}

function defaultSearch(
  problem: ChannelProblem,
  random: Random,
  keepGoing: KeepGoing,
  endMs: number,
  leastMs: number,
): Found {
  const startMs = performance.now();
  const inFull = (): Found => {
    const seconds = endMs < Infinity ? Math.max(0, endMs - performance.now()) / 1000 : undefined;
    return new DefaultSearch(problem, random, keepGoing, seconds).run();
  };
  if ((problem.sampled ?? 1) === 1) return inFull();

  // In a hurry, a plain descent gains most: the full search would spend the time on building its guide.
  const cost = criterionCost(problem);
  moveTo(cost, startingTunings(problem, random));
  settle(problem, cost, {
    endMs: Math.max(endMs, performance.now() + leastMs),
    cancelled: () => !keepGoing(0, cost.value),
  });
  const hasTimeLeft = endMs - performance.now() > 2 * (performance.now() - startMs);
  const second = hasTimeLeft ? inFull() : undefined;
  return second && second.value < cost.value ? second : { ...solutionOf(cost), proven: false };
}

function judged(
  problem: ChannelProblem,
  tuning: Int32Array,
): { downlinks: Downlink[]; totals: BandFigures[]; value: number } {
  const downlinks = downlinksOf(problem, tuning);
  const totals = downlinks.map(totalsOf);
  return { downlinks, totals, value: totalCost(totals) };
}

export function downlinksOf(
  { bands, radios, options, channels }: ChannelProblem,
  tuning: Int32Array,
): Downlink[] {
  // The text may have a channel that is not among the options.
  const chosen = channels.map(
    (own, radio) => own[options[radio].indexOf(tuning[radio])] ?? radios[radio].channel,
  );
  return bands.map((band) => downlinkOf(band, chosen.splice(0, band.transmitters.length)));
}

/** The problem itself if there is time to set it up, and otherwise a cheaper approximation of it. */
export function affordable(problem: ChannelProblem, ms: number): ChannelProblem {
  const allowedMs = SETUP_SHARE * ms;
  const roughMs = setupMs(problem, ROUGH_CUTOFF);
  if (roughMs + setupMs(problem, cutoffOf(problem)) <= allowedMs) return problem;
  if (roughMs <= allowedMs) return { ...problem, sampled: 1 };
  const sampled = Math.max(
    0,
    Math.min(LARGEST_SAMPLE, allowedMs / setupMs(problem, ROUGH_CUTOFF, SAMPLED_SENDERS)),
  );
  return { ...problem, sampled, bands: problem.bands.map((band) => sampleOf(band, sampled)) };
}

function setupMs({ bands }: ChannelProblem, cutoff: number, mostSenders = Infinity): number {
  const bandNs = ({ transmitters, server, signalMw, topStep }: BandModel): number => {
    const probed = thinned([...server.keys()], PROBED_CELLS).filter((cell) => topStep[cell] > 0);
    const heard = probed.map((cell) => {
      const leastMw = cutoff * transmitters[server[cell]].stepLimits[topStep[cell]] * signalMw[cell];
      const senders = transmitters.filter(({ reach, powerMw }) => reach.toCells[cell] * powerMw > leastMw);
      return Math.min(mostSenders, senders.length);
    });
    return server.length * (LOOK_NS * transmitters.length + (ENTRY_NS * sum(heard)) / PROBED_CELLS);
  };
  return sum(bands.map(bandNs)) / 1e6;
}

/** Each radio keeps a share of its cells, and at least one. They carry the weight of the others. */
function sampleOf(band: BandModel, kept: number): BandModel {
  const counting = [...countingCells(band)];
  const share = new Float64Array(band.share.length);
  const weightOf = (cells: number[]): number => sum(cells.map((cell) => band.share[cell]));
  for (const cells of groupBy(counting, (cell) => band.server[cell]).values()) {
    const sample = thinned(cells, Math.max(1, kept * cells.length));
    const scale = weightOf(cells) / weightOf(sample);
    for (const cell of sample) share[cell] = scale * band.share[cell];
  }
  return { ...band, share };
}
