import { partOf, UNCONTROLLED, type Control } from '../base';
import { peakGainDbi } from '../plan/antennas';
import { pixelsOf } from '../plan/grid-extent';
import type { Grid } from '../plan/grids';
import type { Plan } from '../plan/plan';
import type { Band } from '../plan/radio-terms';
import { LANES } from './assembly/layout';
import { Layout, layoutKey, type LayoutRequest } from './grid/layout';
import { Hash } from './hash';
import type { SolverResources } from './pool';
import { faintestEnergy, leastGainDbOf, pathTo } from './sources/link-budget';
import { excessOverFreeSpace, placeSource, planeWave, type GridSource } from './sources/source';
import { beamKey, beamOf, type Transmitter } from './sources/transmitter';
import { Medium } from './tree/medium';
import { propagate } from './tree/passes';
import { preprocess } from './tree/preprocess';

export interface GridRequest extends LayoutRequest {
  /** Among the floor's grids. */
  index: number;
  /** Cancels the work that is done only when it is first needed. */
  control: Control;
  /** Follows signal however faint it gets. */
  exhaustive: boolean;
}

const TREE_BYTES_PER_PIXEL = 200;
/** Times on two cores, fitted to the benchmark's plans. Only their order of magnitude matters. */
const TREE_MS_PER_PIXEL = 9e-4;
const EDITED_TREE_SHARE = 0.2;
const SOURCE_MS_PER_PIXEL = 1.4e-5;
/** A source is followed over about this many at most. */
const PIXELS_IN_REACH = 1_000_000;
/** Neighbouring bearings are mostly needed together, and cost less together. */
const BEARINGS_AT_ONCE = 4;

/** One grid of one floor, for one run: finds the fields on it, from the caches where it can. */
export class GridSolver {
  readonly key: number;
  readonly grid: Grid;
  private knownLayout?: Layout;
  private scratch?: Float32Array;
  private readonly waves: Partial<Record<Band, Float32Array[]>> = {};

  constructor(
    private readonly resources: SolverResources,
    private readonly plan: Plan,
    private readonly request: GridRequest,
  ) {
    this.key = layoutKey(plan, request);
    this.grid = request.grid;
  }

  get layout(): Layout {
    if (this.knownLayout) return this.knownLayout;
    if (this.plan.accessPoints.length > 0)
      this.resources.threads.expect(TREE_BYTES_PER_PIXEL * pixelsOf(this.grid.extent));
    return (this.knownLayout = this.resources.results.obtain(
      this.key,
      () => new Layout(this.plan, this.request),
      (layout) => layout.bytes,
    ));
  }

  /** See `excessOverFreeSpace`; valid until the next call. `solve` must have had this transmitter in the same run. */
  excessOf(transmitter: Transmitter): Float32Array {
    const packed = this.resources.results.get(this.excessKey(transmitter)) as Float32Array;
    return withZeros(packed, (this.scratch ??= new Float32Array(this.layout.patches.count)));
  }

  /** The power in each patch of a plane wave that has 1 in the open. See `planeWave`. */
  wave(band: Band, bearing: number): Float32Array {
    return ((this.waves[band] ??= [])[bearing] ??= this.findWave(band, bearing));
  }

  hasTree(band: Band): boolean {
    return this.treeState(band) === 'ready';
  }

  estimateMs(band: Band, transmitters: Transmitter[]): number {
    const missing = this.missing(transmitters).length;
    if (missing === 0) return 0;
    const pixels = pixelsOf(this.grid.extent);
    const treeShare = { ready: 0, outdated: EDITED_TREE_SHARE, absent: 1 }[this.treeState(band)];
    return (
      treeShare * TREE_MS_PER_PIXEL * pixels +
      missing * SOURCE_MS_PER_PIXEL * Math.min(pixels, PIXELS_IN_REACH)
    );
  }

  /** Propagates those of a band's transmitters that are not cached. */
  solve(band: Band, transmitters: Transmitter[], control: Control): void {
    const missing = this.missing(transmitters);
    this.stream(band, missing, control, (index, excess) =>
      this.keep(this.excessKey(missing[index]), withoutZeros(excess)),
    );
  }

  /** Propagates transmitters, and hands over the excess of each, which is only valid during the call. */
  stream(
    band: Band,
    transmitters: Transmitter[],
    control: Control,
    receive: (index: number, excess: Float32Array) => void,
  ): void {
    if (transmitters.length === 0) return;
    const { layout } = this;
    const sources = transmitters.map((one) =>
      placeSource(layout, one.at, beamOf(this.plan, one).shape, this.faintest(one)),
    );
    this.send(band, sources, control, (index, powers) =>
      receive(index, excessOverFreeSpace(layout, sources[index], powers)),
    );
  }

  excessKey(transmitter: Transmitter): number {
    const { band, at } = transmitter;
    return new Hash()
      .addText(`excess ${band}`)
      .add(this.key, at.x, at.y, beamKey(this.plan, transmitter), this.faintest(transmitter))
      .digest();
  }

  private findWave(band: Band, bearing: number): Float32Array {
    const keyOf = (one: number): number => new Hash().addText(`wave ${band}`).add(this.key, one).digest();
    if (!this.resources.results.has(keyOf(bearing))) {
      const first = bearing - (bearing % BEARINGS_AT_ONCE);
      const sources = Array.from({ length: BEARINGS_AT_ONCE }, (_, index) =>
        planeWave(this.grid.extent, first + index),
      );
      const { pixels } = this.layout.patches;
      const silent = { ...UNCONTROLLED, cancelled: () => this.request.control.cancelled() };
      this.send(band, sources, silent, (index, powers) => {
        const perPixel = powers.map((power, patch) => power / (LANES * pixels[patch]));
        this.keep(keyOf(first + index), perPixel);
      });
    }
    return this.resources.results.get(keyOf(bearing)) as Float32Array;
  }

  private keep(key: number, values: Float32Array): void {
    this.resources.results.obtain(
      key,
      () => values,
      ({ byteLength }) => byteLength,
    );
  }

  private send(
    band: Band,
    sources: GridSource[],
    control: Control,
    receive: (index: number, powers: Float32Array) => void,
  ): void {
    const { threads, forest, work } = this.resources;
    const { layout } = this;
    const treeShare = this.hasTree(band) ? 0 : 60 / (60 + sources.length);

    const started = performance.now();
    const { root, edges, readouts } = forest.plant(this.slot(band), this.key, () => new Medium(layout, band));
    work.flops += preprocess(root, threads, partOf(control, 0, treeShare));
    if (readouts && !readouts.table) readouts.update(root, edges, layout.patches, threads, control);
    work.preprocessMs += performance.now() - started;

    const tree = { root, readouts: readouts?.table };
    propagate(tree, layout.patches, sources, threads, partOf(control, treeShare, 1), (index, powers) => {
      receive(index, powers);
      work.sources++;
    });
  }

  /** The transmitters that are not cached. Looking up the others marks them as still in use. */
  private missing(transmitters: Transmitter[]): Transmitter[] {
    const byKey = new Map(transmitters.map((transmitter) => [this.excessKey(transmitter), transmitter]));
    return [...byKey]
      .filter(([key]) => !this.resources.results.get(key))
      .map(([, transmitter]) => transmitter);
  }

  private treeState(band: Band): ReturnType<SolverResources['forest']['stateOf']> {
    return this.resources.forest.stateOf(this.slot(band), this.key);
  }

  /** Successive versions of a grid share a slot, so that an edit replaces its tree instead of adding one. */
  private slot(band: Band): string {
    const { floor, index } = this.request;
    return this.resources.owner + [this.plan.site, floor, index, band, this.grid.extent.stepM].join('\n');
  }

  private faintest(transmitter: Transmitter): number {
    const { plan, request } = this;
    if (request.exhaustive) return 0;
    return faintestEnergy(
      transmitter.leastGainDb ?? leastGainDbOf(plan),
      pathTo(plan, transmitter, request.floor),
      peakGainDbi(plan, transmitter.antenna),
      this.grid.extent.stepM,
    );
  }
}

/**
 * On a large floor most of a field is zero, so each run of zeros is stored as its negative length. Where that would not
 * halve the size, the result is a plain copy.
 */
function withoutZeros(values: Float32Array): Float32Array {
  const packed = new Float32Array(values.length >> 1);
  let end = 0;
  for (let at = 0; at < values.length; end++) {
    if (end === packed.length) return values.slice();
    const first = at;
    while (at < values.length && values[at] === 0) at++;
    packed[end] = at > first ? first - at : values[at++];
  }
  return packed.slice(0, end);
}

/** The values again: `packed` itself, or `scratch`, which is as long as they are. */
function withZeros(packed: Float32Array, scratch: Float32Array): Float32Array {
  if (packed.length === scratch.length) return packed;
  scratch.fill(0);
  for (let at = 0, to = 0; at < packed.length; at++) {
    if (packed[at] < 0) to -= packed[at] | 0;
    else scratch[to++] = packed[at];
  }
  return scratch;
}
