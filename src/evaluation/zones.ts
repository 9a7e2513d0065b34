import type { Coverage } from '../plan/coverage';
import type { Plan, Zone } from '../plan/plan';

/** Calls `visit` for each cell of each zone of a name, or of all zones; later zones last. */
export function forEachZoneCell(
  plan: Plan,
  coverage: Coverage,
  name: string | undefined,
  visit: (cell: number, zone: Zone) => void,
): void {
  plan.floors.forEach(({ zones }, floor) => {
    const { firstCell, cellsOfZones } = coverage.floors[floor];
    cellsOfZones.forEach((cells, index) => {
      if (name !== undefined && name !== zones[index].name) return;
      for (const cell of cells) visit(firstCell + cell, zones[index]);
    });
  });
}

/** Each cell's part of the whole, weighted by zone. They add up to 1, unless nothing counts. */
export function cellShares(plan: Plan, coverage: Coverage): Float64Array {
  const { areaM2, count } = coverage.cells;
  const shares = areaM2.slice(0, count);
  forEachZoneCell(plan, coverage, undefined, (cell, zone) => (shares[cell] = areaM2[cell] * zone.weight));
  let total = 0;
  for (let cell = 0; cell < count; cell++) total += shares[cell];
  if (total > 0) for (let cell = 0; cell < count; cell++) shares[cell] /= total;
  return shares;
}

/** By cell: 1 in any zone of that name. */
export function zoneMask(plan: Plan, coverage: Coverage, zone: string): Uint8Array {
  const inside = new Uint8Array(coverage.cells.count);
  forEachZoneCell(plan, coverage, zone, (cell) => (inside[cell] = 1));
  return inside;
}
