import { sum } from '../../base/statistics';
import { distance } from '../../plan/geometry';
import { KEPT_MARGIN_DB } from '../ordinary';
import { Cover } from './cover';
import { leastMargin, type Placing } from './goal';
import type { Site } from './site';
import { layersOf, timeAt, type Layer } from './user-layers';

/** A move is tried to so many of the places nearest to an access point. */
const NEAREST = 40;
const MOST_SWEEPS = 6;

/** Who serves whom under one choice. The new radios are numbered after the present ones. */
interface Service {
  levelDbm: Float32Array;
  server: Int32Array;
  loads: Float64Array;
}

/**
 * Places access points so that they share the users' load evenly, with the goals on levels kept. It knows no
 * interference: a load is the time that a radio's users would need of it alone, and the cost is the sum of their squares.
 */
export class Balance {
  private readonly layers: Layer[];

  constructor(
    private readonly site: Site,
    private readonly placing: Placing,
    private readonly cancelled: () => boolean,
  ) {
    this.layers = layersOf(site);
  }

  /** The time that the users need beyond what the radios have, in radios. */
  overload(chosen: number[]): number {
    return sum(
      this.layers.flatMap((layer) =>
        [...serviceOf(layer, chosen).loads].map((load) => Math.max(0, load - 1)),
      ),
    );
  }

  /** It has another number where no more fit, or where the goals need them all. */
  resized(start: number[], count: number): number[] {
    const marginDb = Math.min(KEPT_MARGIN_DB, leastMargin(this.placing.goals, start));
    const cover = new Cover(this.placing, start, count < start.length ? 0 : Math.max(0, marginDb));
    const slack = cover.shortfall;
    while (cover.chosen.length < count) {
      const [best] = this.ranked(
        cover.chosen,
        [...cover.blocked.keys()].filter((each) => cover.blocked[each] === 0),
      );
      if (!best) break;
      cover.add(best.candidate);
    }
    while (cover.chosen.length > count && this.dropOne(cover, slack));
    for (let sweep = 0, moved = true; moved && sweep < MOST_SWEEPS && !this.cancelled(); sweep++)
      moved = [...cover.chosen].filter((candidate) => this.move(cover, candidate, slack)).length > 0;
    return cover.chosen;
  }

  private dropOne(cover: Cover, slack: number): boolean {
    const costs = [...cover.chosen].map((candidate) => {
      cover.remove(candidate);
      const cost =
        cover.shortfall > slack
          ? Infinity
          : sum(this.layers.map((layer) => costOf(serviceOf(layer, cover.chosen).loads)));
      cover.add(candidate);
      return { candidate, cost };
    });
    const least = costs.reduce((a, b) => (b.cost < a.cost ? b : a));
    if (least.cost < Infinity) cover.remove(least.candidate);
    return least.cost < Infinity;
  }

  private move(cover: Cover, from: number, slack: number): boolean {
    const { places } = this.site;
    cover.remove(from);
    const { floor, at } = places[from];
    const offM = (each: number): number => distance(at, places[each].at);
    const near = [...cover.blocked.keys()]
      .filter((each) => cover.blocked[each] === 0 && places[each].floor === floor)
      .sort((a, b) => offM(a) - offM(b));
    for (const { candidate } of this.ranked(cover.chosen, [from, ...near.slice(0, NEAREST)])) {
      cover.add(candidate);
      if (candidate === from || cover.shortfall <= slack) return candidate !== from;
      cover.remove(candidate);
    }
    return false;
  }

  /** By the cost with each of them added, lowest first. */
  private ranked(chosen: number[], candidates: number[]): { candidate: number; cost: number }[] {
    const services = this.layers.map((layer) => serviceOf(layer, chosen));
    const costWith = (candidate: number): number =>
      sum(this.layers.map((layer, index) => costOf(loadsWith(layer, services[index], candidate))));
    return candidates
      .map((candidate) => ({ candidate, cost: costWith(candidate) }))
      .sort((a, b) => a.cost - b.cost);
  }
}

function costOf(loads: Float64Array): number {
  return loads.reduce((total, load) => total + load * load, 0);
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
  for (const cell of layer.cells) loads[server[cell]] += timeAt(layer, cell, levelDbm[cell]);
  return { levelDbm, server, loads };
}

function loadsWith(layer: Layer, { levelDbm, server, loads }: Service, candidate: number): Float64Array {
  const { cells, levelsDbm } = layer.footprints[candidate];
  const after = new Float64Array(loads.length + 1);
  after.set(loads);
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    if (layer.mbps[cell] === 0 || levelsDbm[at] <= levelDbm[cell]) continue;
    after[server[cell]] -= timeAt(layer, cell, levelDbm[cell]);
    after[loads.length] += timeAt(layer, cell, levelsDbm[at]);
  }
  return after;
}
