import { availableParallelism, totalmem } from 'node:os';
import { throwIfCancelled, UNCONTROLLED, type Control } from '../base/control';
import { toDb } from '../base/decibels';
import { InputError } from '../base/input-error';
import { LIMITS } from '../base/limits';
import type { Coverage, Footprint, Reach, Trial } from '../plan/coverage';
import type { Plan, Point } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { radiosOf } from '../plan/radios';
import { gatherCells, type Grids } from './cells';
import { extentFor } from './floor-extent';
import { FloorSolver, type WorkDone, type Workshop } from './floor-solver';
import { footprintsOf } from './footprints';
import { Hash } from './hash';
import { Threads } from './kernels/threads';
import { Reaches, SpotGains } from './reaches';
import { ResultCache } from './result-cache';
import { jobsOn, runJobs, totalMs } from './schedule';
import { clientTransmitter, radioTransmitter, type Transmitter } from './sources/transmitter';
import { Forest } from './tree/forest';

const DEFAULT_CACHE_BYTES = 2.25 * 1024 ** 3;
/** The rest of the cache holds results. */
const TREES_SHARE = 2 / 3;

export interface PropagatorOptions {
  /** Default: one for each core. */
  threads?: number;
  /** The most that is kept between calls. The tree in use is always held, whatever its size. */
  cacheBytes?: number;
  /** Solves with every port of every node, to check the reduced solution against. */
  allPorts?: boolean;
}

export interface CoverOptions {
  control?: Control;
  /** On a coarser grid than the plan states, for a first look. */
  coarse?: boolean;
  /** Clients transmit too. */
  uplink?: boolean;
  /** Only this floor and band, with every pixel as a cell. */
  pixelsOf?: { floor: number; band: Band };
  /** Follows signal however far under the noise it falls. */
  exhaustive?: boolean;
}

export interface PredictionPoint extends Point {
  floor: number;
  radio: string;
}

/** Turns plans into coverage with MR-FDPF, keeping trees and fields from one call to the next. */
export class Propagator {
  private open?: Workshop;

  constructor(private readonly options: PropagatorOptions = {}) {}

  /** Totals since the start, for benchmarks and tests. */
  get work(): WorkDone & { cachedBytes: number } {
    const { work, results, threads } = this.workshop;
    return { ...work, cachedBytes: results.bytes + threads.heap.usedBytes };
  }

  cover(plan: Plan, options: CoverOptions = {}): Coverage {
    const { control = UNCONTROLLED, pixelsOf } = options;
    const { results, work } = this.workshop;
    const started = performance.now();
    const treesBeforeMs = work.preprocessMs;
    try {
      const radios = radiosOf(plan, pixelsOf?.band).map(radioTransmitter);
      const clients = plan.clients
        .filter(({ band }) => options.uplink && band === (pixelsOf?.band ?? band))
        .map(clientTransmitter);
      const solvers = this.solversFor(plan, options, (floor) => floor === (pixelsOf?.floor ?? floor));
      const grids = this.gridsOf(plan, solvers, control);
      refuseIfTooLarge(plan, grids.cells.count, radios.length + clients.length, pixelsOf !== undefined);
      const layoutMs = performance.now() - started;

      runJobs(
        solvers.flatMap((solver) => jobsOn(solver, [...radios, ...clients])),
        control,
      );
      const reaches = new Reaches(plan, solvers, grids, results);
      const reachOf = (transmitter: Transmitter): [string, Reach] => {
        throwIfCancelled(control);
        return [transmitter.name, reaches.of(transmitter)];
      };
      const found = { radios: new Map(radios.map(reachOf)), clients: new Map(clients.map(reachOf)) };
      const preprocessMs = layoutMs + work.preprocessMs - treesBeforeMs;
      const timing = { preprocessMs, propagateMs: performance.now() - started - preprocessMs };
      return { ...grids, ...found, coarse: options.coarse === true, timing };
    } finally {
      results.endRun();
    }
  }

  /** One for each of the trial's access points, on the cells that `cover` gives for the same plan. */
  footprints(plan: Plan, trial: Trial, control: Control = UNCONTROLLED): Footprint[] {
    const { results } = this.workshop;
    try {
      const solvers = this.solversFor(plan, {}, () => true);
      return footprintsOf(plan, trial, solvers, this.gridsOf(plan, solvers, control), results, control);
    } finally {
      results.endRun();
    }
  }

  /** Roughly what `cover` would take now, given the caches. */
  estimateMs(plan: Plan): number {
    const radios = radiosOf(plan).map(radioTransmitter);
    return totalMs(this.solversFor(plan, {}, () => true).flatMap((solver) => jobsOn(solver, radios)));
  }

  /** The signal in dBm at a receiver's height; NaN off the grid, or for an unknown radio. */
  predict(plan: Plan, points: PredictionPoint[], control: Control = UNCONTROLLED): Float64Array {
    const floors = new Set(points.map(({ floor }) => floor));
    const solvers = this.solversFor(plan, { exhaustive: true }, (floor) => floors.has(floor));
    const asked = new Map<string, number[]>(points.map(({ radio }) => [radio, []]));
    points.forEach(({ radio }, index) => asked.get(radio)?.push(index));
    const radios = radiosOf(plan).filter(({ radio }) => asked.has(radio.name));
    const levelsDbm = new Float64Array(points.length).fill(NaN);
    try {
      runJobs(
        solvers.flatMap((solver) => jobsOn(solver, radios.map(radioTransmitter))),
        control,
      );
      for (const placed of radios) {
        throwIfCancelled(control);
        const indices = asked.get(placed.radio.name) ?? [];
        const spots = indices.map((index) => ({ floor: points[index].floor, at: points[index] }));
        const gains = new SpotGains(plan, solvers, spots).from(radioTransmitter(placed));
        indices.forEach((index, spot) => (levelsDbm[index] = placed.radio.powerDbm + toDb(gains[spot])));
      }
      return levelsDbm;
    } finally {
      this.workshop.results.endRun();
    }
  }

  /** Ends the threads and lets go of all memory. A later call starts afresh. */
  dispose(): void {
    this.open?.threads.dispose();
    this.open = undefined;
  }

  private get workshop(): Workshop {
    if (!this.open) {
      const cacheBytes = this.options.cacheBytes ?? Math.min(DEFAULT_CACHE_BYTES, totalmem() / 4);
      const threads = new Threads(this.options.threads ?? availableParallelism());
      this.open = {
        threads,
        allPorts: this.options.allPorts,
        forest: new Forest(threads.heap, TREES_SHARE * cacheBytes, this.options.allPorts),
        results: new ResultCache((1 - TREES_SHARE) * cacheBytes),
        work: { preprocessMs: 0, flops: 0, sources: 0 },
      };
    }
    return this.open;
  }

  private gridsOf(plan: Plan, solvers: FloorSolver[], control: Control): Grids {
    const layouts = plan.floors.map((_, floor) => {
      throwIfCancelled(control);
      return solvers.find(({ request }) => request.floor === floor)?.layout;
    });
    const key = new Hash()
      .addText('cells')
      .addAll(layouts.map((layout) => layout?.key ?? 0))
      .digest();
    return this.workshop.results.obtain(
      key,
      () => gatherCells(layouts),
      ({ cells }) => 25 * cells.count,
    );
  }

  private solversFor(plan: Plan, options: CoverOptions, wanted: (floor: number) => boolean): FloorSolver[] {
    const { coarse = false, exhaustive = false, pixelsOf } = options;
    return plan.floors.flatMap((_, floor) => {
      const extent = wanted(floor) && extentFor(plan, floor, coarse);
      return extent
        ? [
            new FloorSolver(this.workshop, plan, {
              floor,
              extent,
              exhaustive,
              pixelwise: pixelsOf !== undefined,
            }),
          ]
        : [];
    });
  }
}

function refuseIfTooLarge(plan: Plan, cells: number, transmitters: number, pixelwise: boolean): void {
  if (cells * transmitters <= LIMITS.coverageValues / (pixelwise ? 2 : 1)) return;
  const size = `${transmitters} transmitters in ${cells.toLocaleString('en')} ${pixelwise ? 'pixels' : 'cells'}`;
  const advice = pixelwise ? 'Show cells instead of pixels.' : 'Split the plan by floor or by wing.';
  throw new InputError(`The signal of ${size} is more than fits in memory. ${advice}`, {
    line: Math.max(0, plan.accessPoints.at(-1)?.line ?? 0),
  });
}
