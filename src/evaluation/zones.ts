import type { Coverage } from '../plan/coverage';
import type { Plan, Zone } from '../plan/plan';
import type { BandAnalysis } from './band-analysis';

/** Calls `visit` for each cell of each zone of a name, or of all zones; later zones last. */
function forEachZoneCell(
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

/** Each cell's weight in a requirement. Naming an excluded zone asks about it all the same. */
export function weightsIn({ downlink }: BandAnalysis, zoneName?: string): Float64Array {
  const { plan, coverage, share } = downlink;
  if (zoneName === undefined) return share;
  const [weighted, plain] = [0, 0].map(() => new Float64Array(coverage.cells.count));
  forEachZoneCell(plan, coverage, zoneName, (cell) => {
    weighted[cell] = share[cell];
    plain[cell] = coverage.cells.areaM2[cell];
  });
  return weighted.some((weight) => weight > 0) ? weighted : plain;
}
