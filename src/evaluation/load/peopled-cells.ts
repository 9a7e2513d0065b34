import { cached, counted, InputError, LIMITS } from '../../base';
import type { Coverage } from '../../plan/coverage';
import type { Plan } from '../../plan/plan';
import { cellShares, zoneMask } from '../zones';

/** For each of `Plan.users`. Nobody stands in an excluded zone, unless the users name it. */
export function peopledCells(
  plan: Plan,
  coverage: Coverage,
  shares = cellShares(plan, coverage),
): Int32Array[] {
  const cellsIn = (zone?: string): Int32Array => {
    const inside = zone === undefined ? undefined : zoneMask(plan, coverage, zone);
    const cells = new Int32Array(shares.length);
    let count = 0;
    for (let cell = 0; cell < shares.length; cell++)
      if (shares[cell] > 0 && inside?.[cell] !== 0) cells[count++] = cell;
    return count > 0 || !inside
      ? cells.slice(0, count)
      : Int32Array.from(inside.keys()).filter((cell) => inside[cell]);
  };
  const known = new Map<string | undefined, Int32Array>();
  let total = 0;
  return plan.users.map(({ zone, line }) => {
    const cells = cached(known, zone, () => cellsIn(zone));
    total += cells.length;
    if (total <= LIMITS.userCells) return cells;
    throw new InputError(
      `The "users" lines up to this one cover more than ${counted(LIMITS.userCells, 'cell')} together. Join lines with the same zone and demand.`,
      { line },
    );
  });
}

/** By cell: the same number for cells that no requirement on throughput tells apart by their floor or zone. */
export function zoneClasses(plan: Plan, coverage: Coverage): Int32Array {
  const classes = Int32Array.from(coverage.cells.floor);
  let count = plan.floors.length;
  for (const zone of new Set(
    plan.requirements.flatMap(({ metric, zone }) => (metric === 'throughput' && zone) || []),
  )) {
    const renumbered: number[] = [];
    zoneMask(plan, coverage, zone).forEach((isInside, cell) => {
      if (isInside) classes[cell] = renumbered[classes[cell]] ??= count++;
    });
  }
  return classes;
}
