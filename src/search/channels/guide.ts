import type { CellTable, Link, ServedCells } from './cell-table';
import { PairModel } from './pair-model';
import type { ChannelProblem } from './problem';

/** A sender that alone takes this much of a cell's margin is charged the whole loss. */
const FULL_CHARGE = 1.25;
/** A little is charged in proportion, so that less interference always counts as better. */
const LINEAR_PART = 0.01;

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
