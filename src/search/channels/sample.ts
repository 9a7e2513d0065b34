// Setting a search up takes time that grows with cells times radios. Under a time limit, it gets fewer cells.
import { groupBy, sum, thinned } from '../../base';
import type { BandModel } from '../../evaluation/band-model';
import { countingCells } from './cell-table';
import { cutoffOf, ROUGH_CUTOFF, SAMPLED_SENDERS } from './criterion-cost';
import type { ChannelProblem } from './problem';

/** The rest of the time is for the search. */
const SETUP_SHARE = 0.3;
/** To look at a sender in a cell, and where it is heard there, to enter it and price it for the first time. */
const LOOK_NS = 8;
const ENTRY_NS = 200;
const LARGEST_SAMPLE = 0.9;
const PROBED_CELLS = 64;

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
