// A small U-Net that tells walls, doors and windows from all else. scripts/wall-model trains it.
import { InputError, throwIfCancelled, type Control } from '../../base';
import { KERNELS, WEIGHTS } from './binaries';

/** Channels at 1/2, 1/4, 1/8, 1/16 and 1/32 of the picture's size. */
const WIDTHS = [16, 32, 48, 64, 64];
/** For each of four outputs, the two by two cells that a cell of the last map covers. */
export const HEAD_CHANNELS = 16;
const FLOAT = 4;
const GROUP = 8;
const PAGE_BYTES = 65536;
const WORK_PER_PIXEL = 2950;

/** `values` holds the channels of each cell together, row by row, within a border of one cell. */
export interface FeatureMap {
  width: number;
  height: number;
  channels: number;
  values: Float32Array;
}

interface Kernels {
  convolveRow(...values: number[]): void;
  addDoubled(fine: number, coarse: number, width: number, height: number, channels: number): void;
}

interface Step {
  outputs: number;
  side: number;
  stride?: number;
  addInput?: boolean;
  /** Whether negative values stay. */
  linear?: boolean;
}

export class Network {
  private readonly memory: WebAssembly.Memory;
  private readonly kernels: Kernels;
  private readonly packed = Buffer.from(WEIGHTS, 'base64');
  private read = 0;
  private used = 0;
  private work = 0;

  /** For pictures of this size, or of it turned. Both sides are multiples of 32. */
  constructor(width: number, height: number) {
    const bytes = (width + 64) * (height + 64) * 8 * FLOAT + 2 * FLOAT * this.packed.length;
    try {
      this.memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    } catch {
      throw new InputError(
        'There is too little memory to find walls. Close other programs, or lift a limit on virtual memory (ulimit -v).',
      );
    }
    const module = new WebAssembly.Module(Buffer.from(KERNELS, 'base64'));
    this.kernels = new WebAssembly.Instance(module, { env: { memory: this.memory } }).exports as never;
  }

  /** `draw` fills the input. The result, at a quarter of its size, holds until the next run. */
  run(width: number, height: number, draw: (input: FeatureMap) => void, control: Control): FeatureMap {
    [this.read, this.used, this.work] = [0, FLOAT * GROUP, 0];
    const apply = (from: FeatureMap, step: Step, to?: FeatureMap): FeatureMap =>
      this.convolve(from, step, to, (work) => {
        throwIfCancelled(control);
        control.progress(Math.min(1, work / (WORK_PER_PIXEL * width * height)), 'Finding walls');
      });
    const refine = (map: FeatureMap): FeatureMap =>
      apply(map, { outputs: map.channels, side: 3, addInput: true });

    // The two largest maps come last, so that all later ones can take their room.
    const quarter = this.newMap(width / 4, height / 4, WIDTHS[1]);
    const afterQuarter = this.used;
    const input = this.newMap(width, height, 1);
    draw(input);
    const half = apply(input, { outputs: WIDTHS[0], side: 4, stride: 2 });
    apply(half, { outputs: WIDTHS[1], side: 3, stride: 2 }, quarter);
    this.used = afterQuarter;

    const skips = [refine(quarter)];
    for (const outputs of WIDTHS.slice(2))
      skips.unshift(refine(apply(skips[0], { outputs, side: 3, stride: 2 })));
    const last = skips.reduce((coarse, fine) => {
      const narrowed = apply(coarse, { outputs: fine.channels, side: 1, linear: true });
      this.kernels.addDoubled(
        fine.values.byteOffset,
        narrowed.values.byteOffset,
        fine.width,
        fine.height,
        fine.channels,
      );
      const spare = fine.width === quarter.width ? quarter : undefined;
      return apply(fine, { outputs: fine.channels, side: 3, addInput: true }, spare);
    });
    this.used = afterQuarter;
    return apply(last, { outputs: HEAD_CHANNELS, side: 1, linear: true });
  }

  private convolve(
    from: FeatureMap,
    { outputs, side, stride = 1, addInput = false, linear = false }: Step,
    into: FeatureMap | undefined,
    report: (work: number) => void,
  ): FeatureMap {
    const to = into ?? this.newMap(from.width / stride, from.height / stride, outputs);
    const { weights, biases } = this.nextWeights(side * side * from.channels, outputs);
    for (let row = 0; row < to.height; row++) {
      this.kernels.convolveRow(
        ...[from.values.byteOffset, from.channels, to.values.byteOffset, outputs, to.width, row],
        ...[side, stride, weights.byteOffset, biases.byteOffset, Number(addInput), linear ? -Infinity : 0],
      );
      this.work += weights.length * to.width;
      if (row % 64 === 0) report(this.work);
    }
    return to;
  }

  /** As `packed` in scripts/wall-model/network.py lays them out. */
  private nextWeights(taps: number, outputs: number): { weights: Float32Array; biases: Float32Array } {
    const [weights, biases] = [this.floats(taps * outputs), this.floats(outputs)];
    const firstWeight = this.read + 2 * outputs * FLOAT;
    for (let output = 0; output < outputs; output++) {
      biases[output] = this.packed.readFloatLE(this.read + output * FLOAT);
      const unit = this.packed.readFloatLE(this.read + (outputs + output) * FLOAT);
      const first = (output - (output % GROUP)) * taps + (output % GROUP);
      for (let tap = 0; tap < taps; tap++)
        weights[first + tap * GROUP] = unit * this.packed.readInt8(firstWeight + tap * outputs + output);
    }
    this.read = firstWeight + taps * outputs;
    return { weights, biases };
  }

  private newMap(width: number, height: number, channels: number): FeatureMap {
    return { width, height, channels, values: this.floats((width + 2) * (height + 2) * channels).fill(0) };
  }

  private floats(count: number): Float32Array {
    const values = new Float32Array(this.memory.buffer, this.used, count);
    this.used += FLOAT * GROUP * Math.ceil(count / GROUP);
    return values;
  }
}
