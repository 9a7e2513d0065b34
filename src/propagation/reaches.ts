import type { Reach } from '../plan/coverage';
import { DEFAULTS } from '../plan/defaults';
import type { Plan, Point } from '../plan/plan';
import type { Grids } from './cells';
import type { FloorSolver } from './floor-solver';
import { Hash } from './hash';
import type { ResultCache } from './result-cache';
import { pathTo, silenceUnknown, withReceiver, writeGains, type Receivers } from './sources/link-budget';
import { beamOf, type Transmitter } from './sources/transmitter';

export interface Spot {
  floor: number;
  at: Point;
  /** Absent: a receiver's usual height. */
  heightM?: number;
}

/** The spots that lie on one floor, and their places in the whole list. */
interface SpotsOnFloor extends Receivers {
  solver: FloorSolver;
  indices: number[];
}

/** Gains to a list of spots on any floors. */
export class SpotGains {
  readonly key: number;
  private floors?: SpotsOnFloor[];

  constructor(
    private readonly plan: Plan,
    private readonly solvers: FloorSolver[],
    private readonly spots: Spot[],
    private readonly listeners: 'users' | 'access points' = 'users',
  ) {
    const hash = new Hash();
    for (const { floor, at, heightM } of spots) hash.add(floor, at.x, at.y, heightM ?? -1);
    this.key = hash.digest();
  }

  /** NaN for a spot on no grid. */
  from(transmitter: Transmitter): Float32Array {
    const gains = new Float32Array(this.spots.length).fill(NaN);
    const beam = beamOf(this.plan, transmitter);
    for (const receivers of (this.floors ??= this.solvers.map((solver) => this.spotsOn(solver)))) {
      const { solver, indices } = receivers;
      if (indices.length === 0) continue;
      const path = pathTo(this.plan, transmitter, solver.request.floor);
      const onFloor = new Float32Array(indices.length);
      writeGains(
        onFloor,
        solver.excessOf(transmitter),
        receivers,
        transmitter,
        beam,
        this.listeners === 'users' || transmitter.isClient ? withReceiver(this.plan, path) : path,
      );
      indices.forEach((index, place) => (gains[index] = onFloor[place]));
    }
    return gains;
  }

  private spotsOn(solver: FloorSolver): SpotsOnFloor {
    const indices = [...this.spots.keys()].filter(
      (index) => this.spots[index].floor === solver.request.floor,
    );
    const spots = indices.map((index) => this.spots[index]);
    return {
      solver,
      indices,
      stencils: solver.layout.stencilsAt(spots.map(({ at }) => at)),
      x: Float64Array.from(spots, ({ at }) => at.x),
      y: Float64Array.from(spots, ({ at }) => at.y),
      heightM: spots.map(({ heightM }) => heightM ?? DEFAULTS.receiverHeightM),
    };
  }
}

/** Turns solved transmitters into their gains to cells, access points and clients. */
export class Reaches {
  private readonly toAccessPoints: SpotGains;
  private readonly toClients: SpotGains;

  constructor(
    private readonly plan: Plan,
    private readonly solvers: FloorSolver[],
    private readonly grids: Grids,
    private readonly results: ResultCache,
  ) {
    this.toAccessPoints = new SpotGains(plan, solvers, plan.accessPoints, 'access points');
    this.toClients = new SpotGains(plan, solvers, plan.clients);
  }

  of(transmitter: Transmitter): Reach {
    const hash = new Hash()
      .addText('reach')
      .add(this.plan.receiver?.lossDb ?? 0, Number(!!transmitter.isClient));
    for (const solver of this.solvers) {
      const { floor } = solver.request;
      // Fetching the field marks it as still in use.
      solver.excessOf(transmitter);
      hash
        .add(floor, solver.excessKey(transmitter))
        .addAll(Object.values(pathTo(this.plan, transmitter, floor)));
    }
    const key = hash.digest();
    const cached = (part: number, compute: () => Float32Array): Float32Array =>
      this.results.obtain(new Hash().add(key, part).digest(), compute, (gains) => gains.byteLength + 200);
    return {
      toCells: cached(0, () => this.toCells(transmitter)),
      toAccessPoints: cached(this.toAccessPoints.key, () =>
        silenceUnknown(this.toAccessPoints.from(transmitter)),
      ),
      toClients: cached(this.toClients.key + 1, () => silenceUnknown(this.toClients.from(transmitter))),
    };
  }

  private toCells(transmitter: Transmitter): Float32Array {
    const { floors, cells } = this.grids;
    const gains = new Float32Array(cells.count);
    for (const solver of this.solvers) {
      const { firstCell, cellCount } = floors[solver.request.floor];
      const onFloor = gains.subarray(firstCell, firstCell + cellCount);
      writeCellGains(onFloor, this.plan, this.grids, solver, transmitter, solver.excessOf(transmitter));
    }
    return gains;
  }
}

/** To the users' receiver in each cell of the solver's floor. */
export function writeCellGains(
  gains: Float32Array,
  plan: Plan,
  { floors, cells }: Grids,
  { layout, request: { floor } }: FloorSolver,
  transmitter: Transmitter,
  excess: Float32Array,
): void {
  const receivers = {
    stencils: layout.cellStencils,
    x: cells.x.subarray(floors[floor].firstCell),
    y: cells.y.subarray(floors[floor].firstCell),
    heightM: DEFAULTS.receiverHeightM,
  };
  const path = withReceiver(plan, pathTo(plan, transmitter, floor));
  writeGains(gains, excess, receivers, transmitter, beamOf(plan, transmitter), path);
}
