import type { Reach } from '../plan/coverage';
import type { Plan } from '../plan/plan';
import type { AllCells } from './cells';
import type { FloorSolver, ReceiverGroup, Spot } from './floor-solver';
import { Hash } from './hash';
import type { ResultCache } from './result-cache';
import { silenceUnknown } from './sources/link-budget';
import type { Transmitter } from './sources/transmitter';

/** Gains to a list of spots on any floors. */
export class SpotGains {
  readonly key: number;
  private floors?: ReceiverGroup[][];

  constructor(
    private readonly solvers: FloorSolver[],
    private readonly spots: Spot[],
    private readonly listeners: 'users' | 'access points' = 'users',
  ) {
    const hash = new Hash();
    for (const { floor, at, heightM } of spots) hash.add(floor, at.x, at.y, heightM ?? -1);
    this.key = hash.digest();
  }

  /** NaN for a spot outside the simulated area. */
  from(transmitter: Transmitter): Float32Array {
    const gains = new Float32Array(this.spots.length).fill(NaN);
    const floors = (this.floors ??= this.solvers.map((solver) => solver.groupsOf(this.spots)));
    const hasDevice = this.listeners === 'users' || !!transmitter.isClient;
    this.solvers.forEach((solver, index) => {
      if (floors[index].length === 0) return;
      solver.writeGains(gains, floors[index], transmitter, solver.excessOf(transmitter), hasDevice);
    });
    return gains;
  }
}

/** Turns solved transmitters into their gains to cells, access points and clients. */
export class Reaches {
  private readonly toAccessPoints: SpotGains;
  private readonly toClients: SpotGains;

  constructor(
    private readonly plan: Plan,
    private readonly solvers: FloorSolver[],
    private readonly cells: AllCells,
    private readonly results: ResultCache,
  ) {
    this.toAccessPoints = new SpotGains(solvers, plan.accessPoints, 'access points');
    this.toClients = new SpotGains(solvers, plan.clients);
  }

  of(transmitter: Transmitter): Reach {
    const key = new Hash()
      .addText('reach')
      .add(this.plan.receiver.lossDb, Number(!!transmitter.isClient))
      .addAll(this.solvers.map((solver) => solver.keyOf(transmitter)))
      .digest();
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
    const { floors, cells } = this.cells;
    const gains = new Float32Array(cells.count);
    for (const solver of this.solvers) {
      const onFloor = gains.subarray(floors[solver.floor].firstCell);
      solver.writeGains(onFloor, solver.cells, transmitter, solver.excessOf(transmitter));
    }
    return gains;
  }
}
