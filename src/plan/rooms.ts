// The rooms of a floor as its walls make them, whether a statement names them or not.
import { cached } from '../base';
import { WALL_EAST, WALL_NORTH, type Coverage, type PixelGrid } from './coverage';
import { polygonArea, polygonContains } from './geometry';
import type { Location, Plan, Point } from './plan';

/** A gap in a wall up to this wide is an open doorway, and parts two rooms. */
const DOORWAY_M = 1.2;
const NONE = -1;

const known = new WeakMap<Int32Array, number[][]>();

/** Each as its cells. Corridors and yards count as rooms. */
export function roomsOf({ floors }: Coverage): { floor: number; cells: Int32Array }[] {
  return floors.flatMap(({ firstCell, grids }, floor) =>
    grids.flatMap((grid) => {
      const rooms = cached(known, grid.cellOfPixel, () => roomsOn(grid));
      return rooms.map((cells) => ({
        floor,
        cells: Int32Array.from(cells, (cell) => firstCell + grid.firstCell + cell),
      }));
    }),
  );
}

/** A room's core is all that is clear of the walls by half a doorway. It then grows back to them. */
function roomsOn({ columns, stepM, cellOfPixel, wallsOfPixel }: PixelGrid): number[][] {
  const { length } = cellOfPixel;
  const queue = new Int32Array(length);
  /** Hands each of the first `end` pixels of the queue to its neighbours, and queues those that take it. */
  const flood = (end: number, takes: (from: number, to: number) => boolean): void => {
    const step = (from: number, to: number, wall: number): void => {
      if (!wall && cellOfPixel[to] >= 0 && takes(from, to)) queue[end++] = to;
    };
    for (let at = 0; at < end; at++) {
      const pixel = queue[at];
      step(pixel, pixel + 1, wallsOfPixel[pixel] & WALL_EAST);
      step(pixel, pixel - 1, wallsOfPixel[pixel - 1] & WALL_EAST);
      step(pixel, pixel + columns, wallsOfPixel[pixel] & WALL_NORTH);
      step(pixel, pixel - columns, wallsOfPixel[pixel - columns] & WALL_NORTH);
    }
  };
  const queueAll = (isWanted: (pixel: number) => boolean): number => {
    let end = 0;
    for (let pixel = 0; pixel < length; pixel++)
      if (cellOfPixel[pixel] >= 0 && isWanted(pixel)) queue[end++] = pixel;
    return end;
  };

  // By pixel: how far a wall's rim still reaches beyond it. 0 in a core.
  const rim = new Uint8Array(length);
  const rimPixels = Math.ceil(DOORWAY_M / 2 / stepM - 1e-6);
  const isAtWall = (pixel: number): boolean =>
    (wallsOfPixel[pixel] |
      (wallsOfPixel[pixel - 1] & WALL_EAST) |
      (wallsOfPixel[pixel - columns] & WALL_NORTH)) >
      0 ||
    Math.min(
      cellOfPixel[pixel - 1],
      cellOfPixel[pixel + 1],
      cellOfPixel[pixel - columns],
      cellOfPixel[pixel + columns],
    ) < 0;
  const atWalls = queueAll(isAtWall);
  for (let at = 0; at < atWalls; at++) rim[queue[at]] = rimPixels + 1;
  flood(atWalls, (from, to) => rim[to] === 0 && (rim[to] = rim[from] - 1) > 0);

  const roomOf = new Int32Array(length).fill(NONE);
  const joins = (from: number, to: number): boolean =>
    roomOf[to] === NONE && (roomOf[to] = roomOf[from]) > NONE;
  let count = 0;
  const found = (isWithin: (pixel: number) => boolean): void => {
    for (let pixel = 0; pixel < length; pixel++) {
      if (cellOfPixel[pixel] < 0 || roomOf[pixel] !== NONE || !isWithin(pixel)) continue;
      roomOf[(queue[0] = pixel)] = count++;
      flood(1, (from, to) => isWithin(to) && joins(from, to));
    }
  };
  found((pixel) => rim[pixel] === 0);
  flood(
    queueAll((pixel) => roomOf[pixel] !== NONE),
    joins,
  );
  // What is left is too narrow to have a core.
  found(() => true);

  const rooms = Array.from({ length: count }, (): number[] => []);
  const isTaken: boolean[] = [];
  cellOfPixel.forEach((cell, pixel) => {
    if (cell >= 0 && !isTaken[cell]) isTaken[cell] = rooms[roomOf[pixel]].push(cell) > 0;
  });
  return rooms.filter((cells) => cells.length > 0);
}

/** The name of the smallest room that holds a place, or else of the smallest zone. */
export function roomAt({ floors }: Plan, { floor, at }: Location): string | undefined {
  const { structures, zones } = floors[floor];
  const smallest = (areas: { name?: string; polygon: Point[] }[]): string | undefined =>
    areas
      .filter(({ polygon }) => polygonContains(polygon, at.x, at.y))
      .sort((a, b) => polygonArea(a.polygon) - polygonArea(b.polygon))
      .at(0)?.name;
  const rooms = structures.flatMap(({ kind, name, points }) =>
    kind === 'room' ? { name, polygon: points } : [],
  );
  return smallest(rooms) ?? smallest(zones);
}
