import Flatbush from 'flatbush';
import { boxAround, distanceToSegment, segmentsCross, side } from './geometry';
import type { Point } from './plan';

/** A ray is followed in pieces this long, so that it meets only the walls near it. */
const PIECE_M = 8;

interface Segment {
  from: Point;
  to: Point;
}

/** A spatial index of the boxes around one or more segments. */
export function indexSegments(segments: Segment[]): Flatbush {
  const index = new Flatbush(segments.length);
  for (const { from, to } of segments) index.add(...boxAround(from, to));
  index.finish();
  return index;
}

/** What can be seen among some walls. */
export class Sight<Wall extends Segment> {
  private readonly index?: Flatbush;

  constructor(private readonly walls: Wall[]) {
    if (walls.length > 0) this.index = indexSegments(walls);
  }

  /** To the nearest wall, or `mostM` if that is less. */
  clearanceM(at: Point, mostM: number): number {
    const near = this.within(at, at, mostM);
    return near.reduce((least, { from, to }) => Math.min(least, distanceToSegment(from, to, at)), mostM);
  }

  isClear(a: Point, b: Point): boolean {
    return !this.within(a, b).some(({ from, to }) => segmentsCross(a, b, from, to));
  }

  /** The first wall in a direction. */
  firstHit(at: Point, radians: number, mostM: number): { wall: Wall; distanceM: number } | undefined {
    const along = (metres: number): Point => ({
      x: at.x + metres * Math.cos(radians),
      y: at.y + metres * Math.sin(radians),
    });
    for (let startM = 0; startM < mostM; startM += PIECE_M) {
      const [a, b] = [along(startM), along(startM + PIECE_M)];
      const hits = this.within(a, b).flatMap((wall) => {
        if (!segmentsCross(a, b, wall.from, wall.to)) return [];
        const [before, after] = [a, b].map((end) => side(wall.from, wall.to, end));
        return { wall, distanceM: startM + (PIECE_M * before) / (before - after) };
      });
      if (hits.length > 0)
        return hits.reduce((first, hit) => (hit.distanceM < first.distanceM ? hit : first));
    }
    return undefined;
  }

  private within(a: Point, b: Point, marginM = 0): Wall[] {
    return this.index?.search(...boxAround(a, b, marginM)).map((wall) => this.walls[wall]) ?? [];
  }
}
