import { referenceEdges } from '../../evaluation/graph';
import { GAP } from '../../evaluation/tunings';
import { CellCost } from './cell-cost';
import { cellTable, type CellTable, type Link, type ServedCells } from './cell-table';
import type { Cost } from './cost';
import { PairCost, PairModel, type PairTerm } from './pair-model';
import type { ChannelProblem } from './problem';

/** Up to this many cells times radios, every sender counts in every cell. */
const MOST_EXACT_ENTRIES = 2_000_000;
/** In larger plans, a sender is left out of a cell where it is 40 dB too weak to cost a rate step. */
const LARGE_PLAN_CUTOFF = 1e-4;
/** Senders 20 dB too weak to cost a rate step hardly sway the search, and are most of the work. */
export const ROUGH_CUTOFF = 0.01;
/** When the cells are sampled, each radio also keeps only this many of its strongest interferers. */
export const SAMPLED_SENDERS = 24;

/** In the guide, a sender that alone takes this much of a cell's margin is charged the whole loss. */
const FULL_CHARGE = 1.25;
/** A little is charged in proportion, so that less interference always counts as better. */
const LINEAR_PART = 0.01;

export function isReference({ bands }: ChannelProblem): boolean {
  return bands[0].criterion === 'reference';
}

/** The weakest sender that the criterion counts in a cell. See `cellTable`. */
export function cutoffOf({ radios, bands }: ChannelProblem): number {
  return radios.length * bands[0].server.length <= MOST_EXACT_ENTRIES ? 0 : LARGE_PLAN_CUTOFF;
}

/** The table without the faintest senders. */
export function roughTable({ bands, sampled = 1 }: ChannelProblem): CellTable {
  return cellTable(bands, ROUGH_CUTOFF, sampled < 1 ? SAMPLED_SENDERS : Infinity);
}

/** The problem's own criterion, or where time is short, that of its rough table. */
export function criterionCost(problem: ChannelProblem, rough?: CellTable): Cost {
  if (isReference(problem)) return new PairCost(referenceModel(problem));
  if (problem.sampled !== undefined) return new CellCost(problem, rough ?? roughTable(problem));
  return new CellCost(problem, cellTable(problem.bands, cutoffOf(problem)));
}

/** Equation 1. */
export function referenceModel(problem: ChannelProblem): PairModel {
  const terms: PairTerm[] = [];
  let firstRadio = 0;
  for (const band of problem.bands) {
    for (const [a, b] of referenceEdges(band)) {
      terms.push({ receiver: firstRadio + a, sender: firstRadio + b, costAt: (overlap) => GAP * overlap });
    }
    firstRadio += band.transmitters.length;
  }
  return new PairModel(problem.radios.length, problem.overlaps, terms);
}

/**
 * An approximation of the true cost that is a sum over pairs, and so hundreds of times quicker to search. Each sender
 * is charged for a cell by the cube of the part of the margin that it takes, since others may take the rest.
 */
export function guideModel(problem: ChannelProblem, table: CellTable): PairModel {
  const terms = table.served.flatMap((served) =>
    served.incoming.map((link) => ({
      receiver: link.server,
      sender: link.sender,
      costAt: (factor: number) => charge(table, served, link, factor),
    })),
  );
  return new PairModel(problem.radios.length, problem.factors, terms);
}

function charge(
  { limits, losses }: CellTable,
  served: ServedCells,
  { cells, gains }: Link,
  factor: number,
): number {
  const { share, noiseLoad, firstRung } = served;
  let total = 0;
  for (let entry = 0; entry < cells.length; entry++) {
    const cell = cells[entry];
    const load = (factor * gains[entry]) / FULL_CHARGE;
    for (let rung = firstRung[cell]; limits[rung] < Infinity; rung++) {
      const taken = Math.min(1, load / (limits[rung] - noiseLoad[cell]));
      const charged = taken * (LINEAR_PART + (1 - LINEAR_PART) * taken * taken);
      total += share[cell] * (losses[rung + 1] - losses[rung]) * charged;
      if (taken < LINEAR_PART) break;
    }
  }
  return total;
}
