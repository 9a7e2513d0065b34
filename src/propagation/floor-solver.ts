import { groupBy, InputError, partOf, type Control } from '../base';
import { peakGainDbi } from '../plan/antennas';
import { DEFAULTS } from '../plan/defaults';
import { isInside, type Bounds } from '../plan/geometry';
import { clearBounds, extentAt, stepWithin } from '../plan/grid-extent';
import {
  allPixels,
  finestStatableStepM,
  gridsOf,
  isWithinLimits,
  simulatedArea,
  type Grid,
} from '../plan/grids';
import type { Plan, Point } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { FarPaths, type Receivers } from './far-paths';
import { localMeans } from './grid/local-mean';
import { GridSolver, type GridRequest } from './grid-solver';
import { Hash } from './hash';
import type { SolverResources } from './pool';
import { mostGainDb, pathTo, withReceiver, writeGains, type Path } from './sources/link-budget';
import { beamOf, type Transmitter } from './sources/transmitter';

/** A first look at all floors together takes about this many pixels. */
const COARSE_PIXELS = 60_000;
const LEAST_COARSE_GRID_PIXELS = 12_000;

export interface FloorRequest extends Omit<GridRequest, 'grid' | 'index'> {
  coarse: boolean;
}

/** Receivers, and where their gains go in a longer list. */
export interface ReceiverGroup extends Receivers {
  /** The first, if the others follow it. */
  indices: number | number[];
  far?: FarPaths;
}

/** One floor of one plan, for one run: each transmitter is solved on its own grid, and reaches the others from afar. */
export class FloorSolver {
  readonly floor: number;
  readonly grids: GridSolver[];
  private area?: Bounds;
  private knownCells?: ReceiverGroup[];

  constructor(
    resources: SolverResources,
    private readonly plan: Plan,
    request: FloorRequest,
  ) {
    this.floor = request.floor;
    this.grids = gridsFor(plan, request.floor, request.coarse).map(
      (grid, index) => new GridSolver(resources, plan, { ...request, grid, index }),
    );
  }

  /** Undefined on the open ground between buildings, and beyond. */
  gridAt(at: Point): GridSolver | undefined {
    return (
      this.grids.find(({ grid }) => isInside(grid.bounds, at)) ??
      this.grids.find(({ grid }) => isInside(clearBounds(grid.extent), at))
    );
  }

  /** Equal where a transmitter's field on this floor is. */
  keyOf(transmitter: Transmitter): number {
    const home = this.gridAt(transmitter.at) ?? this.grids[0];
    return new Hash()
      .add(this.floor, home.excessKey(transmitter), ...this.grids.map(({ key }) => key))
      .addAll(Object.values(pathTo(this.plan, transmitter, this.floor)))
      .digest();
  }

  /** Its field on its own grid. That grid's `solve` must have had it in the same run. */
  excessOf(transmitter: Transmitter): Float32Array | undefined {
    return this.gridAt(transmitter.at)?.excessOf(transmitter);
  }

  /** Hands over what `excessOf` would give for each transmitter, without keeping it. */
  stream(
    band: Band,
    transmitters: Transmitter[],
    control: Control,
    receive: (index: number, excess?: Float32Array) => void,
  ): void {
    const homes = transmitters.map(({ at }) => this.gridAt(at));
    let done = 0;
    for (const grid of this.grids) {
      const own = [...homes.keys()].filter((index) => homes[index] === grid);
      const part = partOf(control, done / homes.length, (done += own.length) / homes.length);
      const senders = own.map((index) => transmitters[index]);
      grid.stream(band, senders, part, (at, excess) => receive(own[at], excess));
    }
    homes.forEach((home, index) => home ?? receive(index));
  }

  /** Counted from the floor's first cell. */
  get cells(): ReceiverGroup[] {
    let next = 0;
    return (this.knownCells ??= this.grids.map((grid) => {
      const { cellX: x, cellY: y, cellStencils: stencils } = grid.layout;
      const indices = next;
      next += x.length;
      return { count: x.length, x, y, heightM: DEFAULTS.receiverHeightM, on: { grid, stencils }, indices };
    }));
  }

  /** Those of the spots that lie within the simulated area of this floor. */
  groupsOf(spots: Spot[]): ReceiverGroup[] {
    const grids = this.grids.map(({ grid }) => grid);
    const area = (this.area ??= simulatedArea(this.plan, this.floor, grids) as Bounds);
    const here = [...spots.keys()].filter(
      (index) => spots[index].floor === this.floor && isInside(area, spots[index].at),
    );
    return [...groupBy(here, (index) => this.gridAt(spots[index].at))].map(([grid, indices]) => {
      const places = indices.map((index) => spots[index].at);
      return {
        count: indices.length,
        x: Float64Array.from(places, ({ x }) => x),
        y: Float64Array.from(places, ({ y }) => y),
        heightM: indices.map((index) => spots[index].heightM ?? DEFAULTS.receiverHeightM),
        on: grid && { grid, stencils: grid.layout.stencilsAt(places) },
        indices,
      };
    });
  }

  /** `excess` is the transmitter's own, as `excessOf` gives it. A user's device at one end adds its loss. */
  writeGains(
    gains: Float32Array,
    groups: ReceiverGroup[],
    transmitter: Transmitter,
    excess: Float32Array | undefined,
    hasDevice = true,
  ): void {
    const bare = pathTo(this.plan, transmitter, this.floor);
    const path = hasDevice ? withReceiver(this.plan, bare) : bare;
    const home = this.gridAt(transmitter.at);
    const beam = beamOf(this.plan, transmitter);
    for (const group of groups) {
      const { on, indices, count } = group;
      const shares =
        typeof indices === 'number' ? gains.subarray(indices, indices + count) : new Float32Array(count);
      const isNear = excess && on && on.grid === home;
      if (isNear) localMeans(excess, on.stencils, shares);
      else if (on && this.isOutOfReach(transmitter, bare, on.grid)) shares.fill(0);
      else (group.far ??= new FarPaths(this.grids, group)).writeExcess(shares, transmitter, home);
      // Only the field on its own grid holds the antenna's shape.
      writeGains(shares, group, transmitter, isNear ? beam : { ...beam, shape: undefined }, path);
      if (typeof indices !== 'number') indices.forEach((index, place) => (gains[index] = shares[place]));
    }
  }

  private isOutOfReach(transmitter: Transmitter, path: Path, { grid: { bounds } }: GridSolver): boolean {
    const { at, antenna, leastGainDb = -Infinity } = transmitter;
    const apartM = Math.hypot(
      Math.max(0, bounds.minX - at.x, at.x - bounds.maxX),
      Math.max(0, bounds.minY - at.y, at.y - bounds.maxY),
    );
    return mostGainDb(path, peakGainDbi(this.plan, antenna), apartM) < leastGainDb;
  }
}

export interface Spot {
  floor: number;
  at: Point;
  /** Absent: a receiver's usual height. */
  heightM?: number;
}

/** The grids to solve a floor on; none where there is nothing to serve. */
function gridsFor(plan: Plan, floor: number, coarse: boolean): Grid[] {
  const grids = gridsOf(plan, floor);
  if (coarse) {
    const pixels = Math.max(LEAST_COARSE_GRID_PIXELS, COARSE_PIXELS / plan.floors.length / grids.length);
    return grids.map((grid) => ({
      ...grid,
      extent: extentAt(grid.bounds, Math.max(2 * grid.extent.stepM, stepWithin(grid.bounds, pixels))),
    }));
  }
  if (!isWithinLimits(grids)) {
    const { name, line } = plan.floors[floor];
    throw new InputError(
      `Floor "${name}" needs ${allPixels(grids).toLocaleString('en')} pixels, which is past the limit. ` +
        `Use \`resolution ${finestStatableStepM(plan)} m\`, or check for a misplaced point.`,
      { line: Math.max(0, plan.resolution?.line ?? line) },
    );
  }
  return grids;
}
