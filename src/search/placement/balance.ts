import { sum } from '../../base';
import type { Objective } from './mover';
import type { Risk } from './risk';
import type { Site } from './site';
import { layersOf, loadAt, type Layer } from './user-layers';

/** One radio with too many devices fails the plan, so from this load on the excess costs this many times more. */
const FULL = 0.95;
const OVER = 30;

/** Who serves whom under one choice. The new radios are numbered after the present ones. */
interface Service {
  levelDbm: Float32Array;
  server: Int32Array;
  loads: Float64Array;
}

/**
 * How evenly access points share the users. It ignores interference: a load is the share of a radio's time, or of the
 * devices that it may have, that its users would need of it alone. The cost is the sum of their squares.
 */
export class Balance implements Objective {
  private readonly layers: Layer[];

  constructor(
    site: Site,
    private readonly risk?: Risk,
  ) {
    this.layers = layersOf(site);
  }

  /** What the users need beyond what the radios have, in radios: of time, or of room for devices. */
  overload(chosen: number[], isOfTime: boolean): number {
    const layers = this.layers.filter((layer) => layer.isOfTime === isOfTime);
    return Math.max(
      0,
      ...layers.map((layer) => sum(serviceOf(layer, chosen).loads.map((load) => Math.max(0, load - 1)))),
    );
  }

  cost(chosen: number[]): number {
    return sum(this.layers.map((layer) => costOf(layer, serviceOf(layer, chosen).loads)));
  }

  costsWith(chosen: number[], candidates: number[]): number[] {
    const services = this.layers.map((layer) => serviceOf(layer, chosen));
    return candidates.map((candidate) =>
      sum(this.layers.map((layer, index) => costOf(layer, loadsWith(layer, services[index], candidate)))),
    );
  }

  allows(before: number[], after: number[]): boolean {
    return this.risk?.isNoWorse(after, before) ?? true;
  }
}

function costOf({ isOfTime }: Layer, loads: Float64Array): number {
  return loads.reduce(
    (total, load) => total + load * load + (!isOfTime && load > FULL ? OVER * (load - FULL) ** 2 : 0),
    0,
  );
}

function serviceOf(layer: Layer, chosen: number[]): Service {
  const { footprints, presentDbm, presentServer, radioCount } = layer;
  const levelDbm = presentDbm.slice();
  // The last load is that of the users whom nothing serves.
  const loads = new Float64Array(radioCount + chosen.length + 1);
  const server = Int32Array.from(presentServer, (index) => (Number.isNaN(index) ? loads.length - 1 : index));
  chosen.forEach((candidate, turn) => {
    const { cells, levelsDbm } = footprints[candidate];
    for (let at = 0; at < cells.length; at++) {
      if (levelsDbm[at] <= levelDbm[cells[at]]) continue;
      levelDbm[cells[at]] = levelsDbm[at];
      server[cells[at]] = radioCount + turn;
    }
  });
  for (const cell of layer.cells) loads[server[cell]] += loadAt(layer, cell, levelDbm[cell]);
  return { levelDbm, server, loads };
}

function loadsWith(layer: Layer, { levelDbm, server, loads }: Service, candidate: number): Float64Array {
  const { cells, levelsDbm } = layer.footprints[candidate];
  const after = new Float64Array(loads.length + 1);
  after.set(loads);
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    if (layer.amounts[cell] === 0 || levelsDbm[at] <= levelDbm[cell]) continue;
    after[server[cell]] -= loadAt(layer, cell, levelDbm[cell]);
    after[loads.length] += loadAt(layer, cell, levelsDbm[at]);
  }
  return after;
}
