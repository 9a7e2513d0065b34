// Between buildings that stand apart, signal travels as a plane wave. What the building at the receiver adds
// is that wave's field there. By reciprocity, what the one at the sender adds is the field, at the sender, of a
// wave from the opposite side. A building between the two adds the field where the path leaves it.
import { cached } from '../base';
import type { Bounds } from '../plan/geometry';
import type { Point } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { localMeans, type Stencils } from './grid/local-mean';
import { toGrid } from './grid/raster';
import type { GridSolver } from './grid-solver';
import type { Places } from './sources/link-budget';
import { BEARINGS } from './sources/source';
import type { Transmitter } from './sources/transmitter';

/** Places on one grid, or on open ground. */
export interface Receivers extends Places {
  on?: { grid: GridSolver; stencils: Stencils };
}

/** Interpolates between the two nearest bearings. */
function between(bearing: number, at: (whole: number) => number): number {
  const below = Math.floor(bearing);
  const first = at(below % BEARINGS);
  return first + (bearing - below) * (at((below + 1) % BEARINGS) - first);
}

/** What the waves from each bearing give at some places, found when first asked for. */
class WaveMeans {
  private readonly known: (Float32Array | undefined)[] = [];

  constructor(
    private readonly on: Receivers['on'],
    private readonly band: Band,
  ) {}

  at(place: number, bearing: number): number {
    const { on, band, known } = this;
    if (!on) return 1;
    return between(bearing, (whole) => {
      known[whole] ??= localMeans(on.grid.wave(band, whole), on.stencils);
      return known[whole][place];
    });
  }
}

/** The paths to some receivers from transmitters that are not on their grid. */
export class FarPaths {
  private readonly arrivals = new Map<Band, WaveMeans>();

  constructor(
    private readonly grids: GridSolver[],
    private readonly receivers: Receivers,
  ) {}

  /** Writes for each receiver the power relative to that over open ground. `home` is the transmitter's grid, if it has one. */
  writeExcess(excess: Float32Array, { at, band }: Transmitter, home: GridSolver | undefined): void {
    const { x, y, count, on } = this.receivers;
    const arrival = cached(this.arrivals, band, () => new WaveMeans(on, band));
    const departure = new WaveMeans(home && { grid: home, stencils: home.layout.stencilsAt([at]) }, band);
    const others = this.grids.filter((grid) => grid !== home && grid !== on?.grid);
    for (let place = 0; place < count; place++) {
      const to = { x: x[place], y: y[place] };
      const bearing = BEARINGS * (1 + Math.atan2(at.y - to.y, at.x - to.x) / (2 * Math.PI));
      let share = arrival.at(place, bearing) * departure.at(0, bearing + BEARINGS / 2);
      for (const other of others) {
        const exit = exitFrom(other.grid.bounds, at, to);
        if (exit) share *= shadowAt(other, exit, band, bearing);
      }
      excess[place] = share;
    }
  }
}

/** Where the line from `from` to `to` leaves a rectangle; undefined if it misses it. */
function exitFrom({ minX, minY, maxX, maxY }: Bounds, from: Point, to: Point): Point | undefined {
  const [east, north] = [to.x - from.x, to.y - from.y];
  const [atMinX, atMaxX] = [(minX - from.x) / east, (maxX - from.x) / east];
  const [atMinY, atMaxY] = [(minY - from.y) / north, (maxY - from.y) / north];
  const enters = Math.max(0, Math.min(atMinX, atMaxX), Math.min(atMinY, atMaxY));
  const leaves = Math.min(1, Math.max(atMinX, atMaxX), Math.max(atMinY, atMaxY));
  return enters <= leaves ? { x: from.x + leaves * east, y: from.y + leaves * north } : undefined;
}

/** Two pixels further on, which is beyond the outer wall and still on the grid. */
function shadowAt(grid: GridSolver, exit: Point, band: Band, bearing: number): number {
  const { layout } = grid;
  const { x, y } = toGrid(layout.extent, exit);
  const angle = (2 * Math.PI * bearing) / BEARINGS;
  const patch = layout.patchAt({
    x: Math.round(x - 2 * Math.cos(angle)),
    y: Math.round(y - 2 * Math.sin(angle)),
  });
  return between(bearing, (whole) => grid.wave(band, whole)[patch]);
}
