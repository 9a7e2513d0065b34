import type { PixelGrid } from '../../plan/coverage';

export type { PixelGrid };

/** A grid's pixels in some tens of kilobytes, since the preview may be at the far end of an SSH link. */
export interface PackedGrid extends Omit<PixelGrid, 'cellOfPixel' | 'wallsOfPixel'> {
  /** Equal for equal grids. */
  key: string;
  cells: Uint8Array;
  walls: Uint8Array;
}

const packedGrids = new WeakMap<Int32Array, PackedGrid>();

/** Packs each grid once. The result is shared, so never transfer its buffers. */
export function packGrid(grid: PixelGrid): PackedGrid {
  const { stepM, originX, originY, columns, rows, firstCell, cellCount } = grid;
  const known = packedGrids.get(grid.cellOfPixel);
  if (
    known?.originX === originX &&
    known.originY === originY &&
    known.stepM === stepM &&
    known.firstCell === firstCell
  )
    return known;
  const cells = packRuns(grid.cellOfPixel, columns);
  const walls = packRuns(grid.wallsOfPixel, columns);
  const parts = [stepM, originX, originY, columns, rows, firstCell, cellCount, hash(cells), hash(walls)];
  const key = parts.join(' ');
  const packed = { key, stepM, originX, originY, columns, rows, firstCell, cellCount, cells, walls };
  packedGrids.set(grid.cellOfPixel, packed);
  return packed;
}

export function unpackGrid(packed: PackedGrid): PixelGrid {
  const { stepM, originX, originY, columns, rows, firstCell, cellCount } = packed;
  const cellOfPixel = unpackRuns(packed.cells, columns, new Int32Array(columns * rows));
  const wallsOfPixel = unpackRuns(packed.walls, columns, new Uint8Array(columns * rows));
  return { stepM, originX, originY, columns, rows, firstCell, cellCount, cellOfPixel, wallsOfPixel };
}

/** Runs of equal differences from the row below, as pairs of variable-length integers. Most rows repeat. */
function packRuns(values: Int32Array | Uint8Array, columns: number): Uint8Array {
  const bytes: number[] = [];
  const write = (whole: number): void => {
    for (; whole > 127; whole >>>= 7) bytes.push((whole & 127) | 128);
    bytes.push(whole);
  };
  const differenceAt = (pixel: number): number =>
    values[pixel] - (pixel < columns ? 0 : values[pixel - columns]);
  for (let start = 0, end = 0; start < values.length; start = end) {
    const difference = differenceAt(start);
    while (end < values.length && differenceAt(end) === difference) end++;
    write(end - start);
    write((difference << 1) ^ (difference >> 31));
  }
  return Uint8Array.from(bytes);
}

function unpackRuns<T extends Int32Array | Uint8Array>(bytes: Uint8Array, columns: number, values: T): T {
  let position = 0;
  const read = (): number => {
    let whole = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      more = bytes[position] > 127;
      whole |= (bytes[position++] & 127) << shift;
    }
    return whole;
  };
  for (let pixel = 0; position < bytes.length;) {
    const end = pixel + read();
    const zigzag = read();
    const difference = (zigzag >>> 1) ^ -(zigzag & 1);
    for (; pixel < end; pixel++) values[pixel] = difference + (pixel < columns ? 0 : values[pixel - columns]);
  }
  return values;
}

/** FNV-1a. */
function hash(bytes: Uint8Array): string {
  return (bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0).toString(36);
}
