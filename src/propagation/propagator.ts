import {
  groupBy,
  InputError,
  LIMITS,
  partOf,
  throwIfCancelled,
  toDb,
  UNCONTROLLED,
  type Control,
} from '../base';
import type { Coverage, Footprint, Reach, Trial } from '../plan/coverage';
import type { Plan, Point } from '../plan/plan';
import { BANDS, type Band } from '../plan/radio-terms';
import { radiosOf } from '../plan/radios';
import { gatherCells, type AllCells } from './cells';
import { FloorSolver } from './floor-solver';
import { footprintsOf } from './footprints';
import type { GridSolver } from './grid-solver';
import { Hash } from './hash';
import { SolverPool, type SolverOptions, type SolverResources, type WorkDone } from './pool';
import { Reaches, SpotGains } from './reaches';
import { clientTransmitter, radioTransmitter, type Transmitter } from './sources/transmitter';

/** What a map shows. */
export interface Sight {
  floor: number;
  band: Band;
}

export interface CoverOptions {
  control?: Control;
  /** On a coarser grid than the plan states, for a first look. */
  coarse?: boolean;
  /** Clients transmit too. */
  uplink?: boolean;
  /** Only this floor and band. */
  only?: Sight;
  /** The same, with every pixel as a cell. */
  pixelsOf?: Sight;
  /** Follows signal however far under the noise it falls. */
  exhaustive?: boolean;
}

export interface PredictionPoint extends Point {
  floor: number;
  radio: string;
}

/** The work on one tree. */
interface Job {
  solver: GridSolver;
  band: Band;
  transmitters: Transmitter[];
  estimateMs: number;
}

/** Turns plans into coverage with MR-FDPF, keeping trees and fields from one call to the next. */
export class Propagator {
  private open?: SolverResources;
  private readonly pool: SolverPool;

  /** Those of one pool share its threads and memory, and each keeps its own trees and fields. */
  constructor(pool: SolverOptions | SolverPool = {}) {
    this.pool = pool instanceof SolverPool ? pool : new SolverPool(pool);
  }

  /** Totals since the start, for benchmarks and tests. */
  get work(): WorkDone & { cachedBytes: number } {
    const { work, results, threads } = this.resources;
    return { ...work, cachedBytes: results.bytes + threads.heap.usedBytes };
  }

  cover(plan: Plan, options: CoverOptions = {}): Coverage {
    const { control = UNCONTROLLED, pixelsOf, only = pixelsOf } = options;
    const { results, work } = this.resources;
    const started = performance.now();
    const treesBeforeMs = work.preprocessMs;
    try {
      const radios = radiosOf(plan, only?.band).map(radioTransmitter);
      const clients = plan.clients
        .filter(({ band }) => options.uplink && band === (only?.band ?? band))
        .map(clientTransmitter);
      const solvers = this.solversFor(plan, options, (floor) => floor === (only?.floor ?? floor));
      const cells = this.cellsOf(plan, solvers, control);
      refuseIfTooLarge(plan, cells.cells.count, radios.length + clients.length, pixelsOf !== undefined);
      const layoutMs = performance.now() - started;

      runJobs(jobsOn(solvers, [...radios, ...clients]), control);
      const reaches = new Reaches(plan, solvers, cells, results);
      const reachOf = (transmitter: Transmitter): [string, Reach] => {
        throwIfCancelled(control);
        return [transmitter.name, reaches.of(transmitter)];
      };
      const found = { radios: new Map(radios.map(reachOf)), clients: new Map(clients.map(reachOf)) };
      const preprocessMs = layoutMs + work.preprocessMs - treesBeforeMs;
      const timing = { preprocessMs, propagateMs: performance.now() - started - preprocessMs };
      return { ...cells, ...found, coarse: options.coarse === true, timing };
    } finally {
      results.endRun();
    }
  }

  /** One for each of the trial's access points, on the cells that `cover` gives for the same plan. */
  footprints(plan: Plan, trial: Trial, control: Control = UNCONTROLLED): Footprint[] {
    const { results } = this.resources;
    try {
      const solvers = this.solversFor(plan, { control }, () => true);
      return footprintsOf(plan, trial, solvers, this.cellsOf(plan, solvers, control), results, control);
    } finally {
      results.endRun();
    }
  }

  /** Roughly what `cover` would take now, given the caches. */
  estimateMs(plan: Plan, only?: Sight): number {
    const radios = radiosOf(plan, only?.band).map(radioTransmitter);
    const solvers = this.solversFor(plan, {}, (floor) => floor === (only?.floor ?? floor));
    return totalMs(jobsOn(solvers, radios));
  }

  /**
   * The signal in dBm at a receiver's height; NaN off the grid, or for an unknown radio. Unless it is `exhaustive`,
   * it shares the fields of `cover`, and a gain under `leastGainDbOf` may come out lower.
   */
  predict(
    plan: Plan,
    points: PredictionPoint[],
    control: Control = UNCONTROLLED,
    exhaustive = true,
  ): Float64Array {
    const floors = new Set(points.map(({ floor }) => floor));
    const solvers = this.solversFor(plan, { exhaustive, control }, (floor) => floors.has(floor));
    const asked = groupBy([...points.keys()], (index) => points[index].radio);
    const radios = radiosOf(plan).filter(({ radio }) => asked.has(radio.name));
    const levelsDbm = new Float64Array(points.length).fill(NaN);
    try {
      runJobs(jobsOn(solvers, radios.map(radioTransmitter)), control);
      for (const placed of radios) {
        throwIfCancelled(control);
        const indices = asked.get(placed.radio.name) ?? [];
        const spots = indices.map((index) => ({ floor: points[index].floor, at: points[index] }));
        const gains = new SpotGains(solvers, spots).from(radioTransmitter(placed));
        indices.forEach((index, spot) => (levelsDbm[index] = placed.radio.powerDbm + toDb(gains[spot])));
      }
      return levelsDbm;
    } finally {
      this.resources.results.endRun();
    }
  }

  /** Lets go of its memory; the last of a pool also ends the threads. A later call starts afresh. */
  dispose(): void {
    if (this.open) this.pool.close(this.open);
    this.open = undefined;
  }

  private get resources(): SolverResources {
    return (this.open ??= this.pool.open());
  }

  private cellsOf(plan: Plan, solvers: FloorSolver[], control: Control): AllCells {
    const hash = new Hash().addText('cells');
    const layouts = plan.floors.map((_, floor) => {
      const { grids = [] } = solvers.find((solver) => solver.floor === floor) ?? {};
      hash.add(grids.length, ...grids.map(({ key }) => key));
      return grids.map((grid) => {
        throwIfCancelled(control);
        return grid.layout;
      });
    });
    return this.resources.results.obtain(
      hash.digest(),
      () => gatherCells(layouts),
      ({ cells }) => 25 * cells.count,
    );
  }

  /** None for a floor with nothing to serve. */
  private solversFor(plan: Plan, options: CoverOptions, wanted: (floor: number) => boolean): FloorSolver[] {
    const { coarse = false, exhaustive = false, control = UNCONTROLLED, pixelsOf } = options;
    const request = { coarse, exhaustive, control, pixelwise: pixelsOf !== undefined };
    return [...plan.floors.keys()]
      .filter(wanted)
      .map((floor) => new FloorSolver(this.resources, plan, { ...request, floor }))
      .filter(({ grids }) => grids.length > 0);
  }
}

export function refuseIfTooLarge(plan: Plan, cells: number, transmitters: number, pixelwise: boolean): void {
  if (cells * transmitters <= LIMITS.coverageValues / (pixelwise ? 3 : 1)) return;
  const size = `${transmitters} transmitters in ${cells.toLocaleString('en')} ${pixelwise ? 'pixels' : 'cells'}`;
  const advice = pixelwise ? 'Show cells instead of pixels.' : 'Split the plan by floor or by wing.';
  throw new InputError(`The signal of ${size} is more than fits in memory. ${advice}`, {
    line: Math.max(0, plan.accessPoints.at(-1)?.line ?? 0),
  });
}

/** With a solver of its own, which ends with the work. */
export function withPropagator<Result>(work: (solver: Propagator) => Result): Result {
  const solver = new Propagator();
  try {
    return work(solver);
  } finally {
    solver.dispose();
  }
}

function jobsOn(floors: FloorSolver[], wanted: Transmitter[]): Job[] {
  return floors
    .flatMap((floor) => [...groupBy(wanted, ({ at }) => floor.gridAt(at))])
    .flatMap(([solver, own]) => {
      if (!solver) return [];
      return BANDS.map((band) => {
        const transmitters = own.filter((transmitter) => transmitter.band === band);
        return { solver, band, transmitters, estimateMs: solver.estimateMs(band, transmitters) };
      });
    })
    .filter(({ estimateMs }) => estimateMs > 0);
}

function totalMs(jobs: Job[]): number {
  return jobs.reduce((sum, { estimateMs }) => sum + estimateMs, 0);
}

/** Trees that are in memory go first, before building others can push them out. */
function runJobs(jobs: Job[], control: Control): void {
  const isReady = ({ solver, band }: Job): number => Number(solver.hasTree(band));
  const wholeMs = totalMs(jobs);
  let doneMs = 0;
  for (const { solver, band, transmitters, estimateMs } of jobs.toSorted((a, b) => isReady(b) - isReady(a))) {
    throwIfCancelled(control);
    solver.solve(band, transmitters, partOf(control, doneMs / wholeMs, (doneMs + estimateMs) / wholeMs));
    doneMs += estimateMs;
  }
}
