import type Flatbush from 'flatbush';
import { sum } from '../../base';
import {
  boxAround,
  distance,
  distanceToSegment,
  edgesOf,
  pointAlong,
  type Bounds,
} from '../../plan/geometry';
import type { Point, Structure } from '../../plan/plan';
import { indexSegments } from '../../plan/segment-index';
import { isClosed } from '../../plan/walls';
import type { Stretch } from '../chains';

/** A straight stretch of a structure, or a `gap` that is taken as closed. */
export interface Line extends Stretch {
  kind: Structure['kind'] | 'gap';
}

/** Stands for `lengthM` of its line. */
export interface Sample {
  at: Point;
  lengthM: number;
  line: Line;
}

export function linesOf(structures: Structure[]): Line[] {
  return structures.flatMap((structure) => {
    const { kind, material, points } = structure;
    return edgesOf(points, isClosed(structure))
      .filter(([from, to]) => distance(from, to) > 0)
      .map(([from, to]) => ({ from, to, kind, material }));
  });
}

export function sidesOf(ring: Point[]): Line[] {
  return edgesOf(ring, true).map(([from, to]) => ({ from, to, kind: 'outline', material: 'none' }));
}

/** At least one on each line, and at most `stepM` apart. */
export function samplesOf(lines: Line[], stepM: number): Sample[] {
  return lines.flatMap((line) => {
    const lengthM = distance(line.from, line.to);
    const count = Math.ceil(lengthM / stepM);
    return Array.from({ length: count }, (_, index) => ({
      at: pointAlong(line.from, line.to, (index + 0.5) / count),
      lengthM: lengthM / count,
      line,
    }));
  });
}

export function lengthOfAll(lines: Line[]): number {
  return sum(lines.map(({ from, to }) => distance(from, to)));
}

export function totalLength(samples: Sample[]): number {
  return sum(samples.map(({ lengthM }) => lengthM));
}

/** Within about 10 degrees. */
export function areParallel(a: Line, b: Line): boolean {
  const cross = (a.to.x - a.from.x) * (b.to.y - b.from.y) - (a.to.y - a.from.y) * (b.to.x - b.from.x);
  return Math.abs(cross) < 0.17 * distance(a.from, a.to) * distance(b.from, b.to);
}

export class LineIndex {
  private readonly boxes?: Flatbush;

  constructor(readonly lines: Line[]) {
    if (lines.length > 0) this.boxes = indexSegments(lines);
  }

  /** Those whose boxes meet the bounds. */
  within({ minX, minY, maxX, maxY }: Bounds): Line[] {
    return this.boxes?.search(minX, minY, maxX, maxY).map((index) => this.lines[index]) ?? [];
  }

  nearest(at: Point, reachM: number, counts: (line: Line) => boolean = () => true): Line | undefined {
    let [nearest, leastM]: [Line | undefined, number] = [undefined, reachM];
    for (const index of this.boxes?.search(...boxAround(at, at, reachM)) ?? []) {
      const line = this.lines[index];
      const offM = distanceToSegment(line.from, line.to, at);
      if (offM <= leastM && counts(line)) [nearest, leastM] = [line, offM];
    }
    return nearest;
  }

  /** A door or a window goes before the wall that it stands in. */
  facing(at: Point, reachM: number): Line | undefined {
    return (
      this.nearest(at, reachM, ({ kind }) => kind === 'door' || kind === 'window') ?? this.nearest(at, reachM)
    );
  }
}
