import Flatbush from 'flatbush';
import { sum } from '../base';
import { lengthAlong, padded, union, type Bounds } from '../plan/geometry';
import { boxOf } from './boxes';
import type { Stroke } from './drawn-lines';

export interface Cluster {
  bounds: Bounds;
  length: number;
  lines: number;
}

export function lengthOfAll(lines: Stroke[]): number {
  return lines.reduce((length, { points }) => length + lengthAlong(points), 0);
}

export function united(clusters: Cluster[]): Cluster {
  return {
    bounds: clusters.map(({ bounds }) => bounds).reduce(union),
    length: sum(clusters.map(({ length }) => length)),
    lines: sum(clusters.map(({ lines }) => lines)),
  };
}

/** Unites boxes that come within `gap` of each other until none do. The longest comes first. */
export function clustersOf(lines: Stroke[], gap: number): Cluster[] {
  let clusters = lines.map((line) => ({
    bounds: boxOf(line.points),
    length: lengthAlong(line.points),
    lines: 1,
  }));
  for (let before = Infinity; clusters.length > 1 && clusters.length < before;) {
    before = clusters.length;
    const all = clusters;
    const index = new Flatbush(all.length);
    for (const { bounds } of all) index.add(bounds.minX, bounds.minY, bounds.maxX, bounds.maxY);
    index.finish();
    const taken = new Uint8Array(all.length);
    clusters = all.flatMap(({ bounds }, at) => {
      if (taken[at]) return [];
      const { minX, minY, maxX, maxY } = padded(bounds, gap);
      const near = index.search(minX, minY, maxX, maxY, (other) => !taken[other]);
      for (const other of near) taken[other] = 1;
      return [united(near.map((other) => all[other]))];
    });
  }
  return clusters.sort((a, b) => b.length - a.length);
}
