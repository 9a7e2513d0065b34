import { partOf, type Control } from '../base/control';
import { peakGainDbi } from '../plan/antennas';
import type { Plan } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { Layout, layoutKey, type LayoutRequest } from './grid/layout';
import { Hash } from './hash';
import type { Threads } from './kernels/threads';
import type { ResultCache } from './result-cache';
import { excessOverFreeSpace } from './sources/excess';
import { faintestEnergy, leastGainDbOf, pathTo } from './sources/link-budget';
import { placeSource } from './sources/source';
import { beamKey, beamOf, type Transmitter } from './sources/transmitter';
import type { Forest } from './tree/forest';
import { Medium } from './tree/medium';
import { propagate } from './tree/passes';
import { preprocess } from './tree/preprocess';

/** What outlives a run. */
export interface Workshop {
  threads: Threads;
  forest: Forest;
  results: ResultCache;
  work: WorkDone;
}

/** Running totals. */
export interface WorkDone {
  preprocessMs: number;
  /** In the matrix products of preprocessing. */
  flops: number;
  sources: number;
}

export interface FloorRequest extends LayoutRequest {
  /** Follows signal however faint it gets. */
  exhaustive: boolean;
}

const TREE_BYTES_PER_PIXEL = 300;
/** Times on two cores, fitted to the benchmark's plans. Only their order of magnitude matters. */
const TREE_MS_PER_PIXEL_CUBED_SIDE = 2.6e-6;
const EDITED_TREE_SHARE = 0.4;
const SOURCE_MS_PER_PIXEL = 2.5e-5;

/** One floor of one plan: finds the field of transmitters on it, from the caches where it can. */
export class FloorSolver {
  readonly key: number;

  constructor(
    private readonly workshop: Workshop,
    private readonly plan: Plan,
    readonly request: FloorRequest,
  ) {
    this.key = layoutKey(plan, request);
  }

  get layout(): Layout {
    const { columns, rows } = this.request.extent;
    if (this.plan.accessPoints.length > 0)
      this.workshop.threads.expect(TREE_BYTES_PER_PIXEL * columns * rows);
    return this.workshop.results.obtain(
      this.key,
      () => new Layout(this.key, this.plan, this.request),
      (layout) => layout.bytes,
    );
  }

  /** See `excessOverFreeSpace`. `solve` must have had this transmitter in the same run. */
  excessOf(transmitter: Transmitter): Float32Array {
    return this.workshop.results.get(this.excessKey(transmitter)) as Float32Array;
  }

  hasTree(band: Band): boolean {
    return this.treeState(band) === 'ready';
  }

  estimateMs(band: Band, transmitters: Transmitter[]): number {
    const missing = this.missing(transmitters).length;
    if (missing === 0) return 0;
    const pixels = this.request.extent.columns * this.request.extent.rows;
    const treeShare = { ready: 0, outdated: EDITED_TREE_SHARE, absent: 1 }[this.treeState(band)];
    return treeShare * TREE_MS_PER_PIXEL_CUBED_SIDE * pixels ** 1.5 + missing * SOURCE_MS_PER_PIXEL * pixels;
  }

  /** Propagates those of a band's transmitters that are not cached. */
  solve(band: Band, transmitters: Transmitter[], control: Control): void {
    const missing = this.missing(transmitters);
    this.stream(band, missing, control, (index, excess) =>
      this.workshop.results.obtain(
        this.excessKey(missing[index]),
        () => excess,
        ({ byteLength }) => byteLength,
      ),
    );
  }

  /** Propagates transmitters, and hands over the excess of each without keeping it. */
  stream(
    band: Band,
    transmitters: Transmitter[],
    control: Control,
    receive: (index: number, excess: Float32Array) => void,
  ): void {
    if (transmitters.length === 0) return;
    const { threads, forest, work } = this.workshop;
    const { layout } = this;
    const treeShare = this.hasTree(band) ? 0 : 60 / (60 + transmitters.length);

    const started = performance.now();
    const { root, edges, readouts } = forest.plant(this.slot(band), this.key, () => new Medium(layout, band));
    work.flops += preprocess(root, threads, partOf(control, 0, treeShare));
    if (!readouts.table && !this.workshop.allPorts) readouts.update(root, edges, layout.patches, threads, control);
    work.preprocessMs += performance.now() - started;

    const sources = transmitters.map((one) =>
      placeSource(layout, one.at, beamOf(this.plan, one).shape, this.faintest(one)),
    );
    propagate({ root, readouts: readouts.table }, layout.patches, sources, threads, partOf(control, treeShare, 1), (index, powers) => {
      receive(index, excessOverFreeSpace(layout, sources[index], powers));
      work.sources++;
    });
  }

  private missing(transmitters: Transmitter[]): Transmitter[] {
    const byKey = new Map(transmitters.map((transmitter) => [this.excessKey(transmitter), transmitter]));
    return [...byKey]
      .filter(([key]) => !this.workshop.results.has(key))
      .map(([, transmitter]) => transmitter);
  }

  private treeState(band: Band): ReturnType<Forest['stateOf']> {
    return this.workshop.forest.stateOf(this.slot(band), this.key);
  }

  /** Successive versions of a floor share a slot, so that an edit replaces its tree instead of adding one. */
  private slot(band: Band): string {
    return [this.plan.site, this.request.floor, band, this.request.extent.stepM].join('\n');
  }

  private faintest(transmitter: Transmitter): number {
    const { plan, request } = this;
    if (request.exhaustive) return 0;
    return faintestEnergy(
      transmitter.leastGainDb ?? leastGainDbOf(plan),
      pathTo(plan, transmitter, request.floor),
      peakGainDbi(plan, transmitter.antenna),
      request.extent.stepM,
    );
  }

  excessKey(transmitter: Transmitter): number {
    const { band, at } = transmitter;
    return new Hash()
      .addText(`excess ${band}`)
      .add(this.key, at.x, at.y, beamKey(this.plan, transmitter), this.faintest(transmitter))
      .digest();
  }
}
