// fast-png misreads interlaced pictures of under 8 bits, unpacks without a limit, and is several times slower than zlib.
import { inflateSync } from 'node:zlib';
import type { Raster } from '../../../tracing/pixels';

const PALETTE = 3;
/** By colour type. */
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, [PALETTE]: 1, 4: 2, 6: 4 };
/** The first column and row of each pass, and its steps. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Paints one row of a pass, from the byte `to` of the raster in steps of `step`. */
type RowPainter = (row: Uint8Array, rgba: Uint8Array, to: number, step: number, count: number) => void;

/** Throws if the file is damaged. The caller has checked its size. */
export function decodePng(bytes: Uint8Array): Raster {
  const chunk = chunksOf(bytes);
  const header = chunk('IHDR');
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const [depth, colourType, , , interlaced] = header.subarray(8);
  const channels = CHANNELS[colourType];
  if (!channels || !(channels > 1 ? [8, 16] : [1, 2, 4, 8, 16]).includes(depth))
    throw new Error('Bad header');
  const passes = (interlaced ? ADAM7 : [[0, 0, 1, 1]]).map(([x, y, stepX, stepY]) => {
    const count = Math.ceil((width - x) / stepX);
    const rows = count > 0 ? Math.ceil((height - y) / stepY) : 0;
    return { x, y, stepX, stepY, count, rows, rowBytes: Math.ceil((count * channels * depth) / 8) };
  });
  const size = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0);
  // Some writers add a little after the last row.
  const unpacked = inflateSync(chunk('IDAT'), { maxOutputLength: size + 65536, chunkSize: 1 << 20 });
  if (unpacked.length < size) throw new Error('Rows are missing');
  const data = new Uint8Array(unpacked.buffer, unpacked.byteOffset, size);

  const paint =
    channels === 1 && depth <= 8
      ? byTable(
          depth,
          colourType === PALETTE ? palette(chunk('PLTE'), chunk('tRNS')) : greys(depth, chunk('tRNS')),
        )
      : bySamples(depth / 8, channels, chunk('tRNS'));
  const rgba = new Uint8Array(4 * width * height).fill(255);
  let at = 0;
  for (const { x, y, stepX, stepY, count, rows, rowBytes } of passes) {
    let above = new Uint8Array(rowBytes) as Uint8Array;
    for (let line = 0; line < rows; line++, at += rowBytes + 1) {
      const row = data.subarray(at + 1, at + 1 + rowBytes);
      unfilter(data[at], row, above, Math.ceil((channels * depth) / 8));
      paint(row, rgba, 4 * ((y + line * stepY) * width + x), 4 * stepX, count);
      above = row;
    }
  }
  return { width, height, rgba };
}

/** Gives all the chunks of a type, joined. */
function chunksOf(bytes: Uint8Array): (type: string) => Buffer {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return (type) => {
    const parts: Buffer[] = [];
    for (let at = 8; at + 8 <= file.length; at += 12 + file.readUInt32BE(at)) {
      const name = file.toString('latin1', at + 4, at + 8);
      if (name === 'IEND') break;
      if (name === type) parts.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
    }
    return Buffer.concat(parts);
  };
}

/** `back` is the number of bytes to the pixel on the left. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, back: number): void {
  const { length } = row;
  if (filter === 1) for (let at = back; at < length; at++) row[at] += row[at - back];
  else if (filter === 2) for (let at = 0; at < length; at++) row[at] += above[at];
  else if (filter === 3) {
    for (let at = 0; at < length; at++) row[at] += ((at < back ? 0 : row[at - back]) + above[at]) >> 1;
  } else if (filter === 4) {
    for (let at = 0; at < back; at++) row[at] += above[at];
    for (let at = back; at < length; at++) row[at] += paeth(row[at - back], above[at], above[at - back]);
  } else if (filter !== 0) throw new Error('Unknown filter');
}

function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}

function onWhite(value: number, alpha: number): number {
  return 255 - ((((255 - value) * alpha + 128) * 257) >> 16);
}

function palette(colours: Buffer, alphas: Buffer): Uint8Array {
  if (colours.length === 0) throw new Error('No palette');
  return Uint8Array.from({ length: 3 * 256 }, (_, at) =>
    onWhite(colours[at] ?? 0, alphas[Math.floor(at / 3)] ?? 255),
  );
}

function greys(depth: number, clear: Buffer): Uint8Array {
  return Uint8Array.from({ length: 3 << depth }, (_, at) => {
    const level = Math.floor(at / 3);
    return level === clear[1] ? 255 : (255 * level) / ((1 << depth) - 1);
  });
}

function byTable(depth: number, colours: Uint8Array): RowPainter {
  const mask = (1 << depth) - 1;
  return (row, rgba, to, step, count) => {
    for (let bit = 0; bit < count * depth; bit += depth, to += step) {
      const from = 3 * ((row[bit >> 3] >> (8 - depth - (bit & 7))) & mask);
      rgba[to] = colours[from];
      rgba[to + 1] = colours[from + 1];
      rgba[to + 2] = colours[from + 2];
    }
  };
}

/** Of a sample of two bytes, the first counts. `clear` may name a transparent colour, in two bytes a sample. */
function bySamples(sampleBytes: number, channels: number, clear: Buffer): RowPainter {
  const pixelBytes = sampleBytes * channels;
  const next = channels < 3 ? 0 : sampleBytes;
  const hasAlpha = channels % 2 === 0;
  const key = [...clear].filter((_, at) => sampleBytes === 2 || at % 2 === 1);
  const keyed = key.length === pixelBytes;
  const isClear = (row: Uint8Array, from: number): boolean =>
    key.every((byte, at) => row[from + at] === byte);
  return (row, rgba, to, step, count) => {
    for (let from = 0; from < count * pixelBytes; from += pixelBytes, to += step) {
      if (keyed && isClear(row, from)) continue;
      const alpha = hasAlpha ? row[from + pixelBytes - sampleBytes] : 255;
      rgba[to] = onWhite(row[from], alpha);
      rgba[to + 1] = onWhite(row[from + next], alpha);
      rgba[to + 2] = onWhite(row[from + 2 * next], alpha);
    }
  };
}
