import { inflateSync } from 'node:zlib';
import { imageSize } from 'image-size';
import { decode } from 'jpeg-js';
import { PNG } from 'pngjs';
import { LIMITS } from '../../../base/limits';
import type { Raster } from '../../../tracing/pixels';

export const DAMAGED_PICTURE =
  'The picture is damaged or cut off. Copy it again, or open it and save it as PNG.';
const PNG_PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];

/** Throws if the file is damaged. The caller has checked the number of pixels. */
export function decodePng(bytes: Uint8Array): Raster {
  const { width, height } = imageSize(bytes);
  // pngjs would unpack an interlaced picture without a limit, and fill up one that is cut off.
  const packed = pixelChunksOf(bytes).flatMap(({ name, chunk }) =>
    name === 'IDAT' ? [chunk.subarray(8, -4)] : [],
  );
  inflateSync(Buffer.concat(packed), { maxOutputLength: (8 * width + 2) * height + 65536 });
  return { width, height, rgba: PNG.sync.read(barePng(bytes), { checkCRC: false }).data };
}

/** With only the chunks that hold its pixels. */
export function barePng(bytes: Uint8Array): Buffer {
  return Buffer.concat([bytes.subarray(0, 8), ...pixelChunksOf(bytes).map(({ chunk }) => chunk)]);
}

function pixelChunksOf(bytes: Uint8Array): { name: string; chunk: Buffer }[] {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks = [];
  for (let at = 8, name = ''; name !== 'IEND' && at + 8 <= file.length;) {
    const chunk = file.subarray(at, (at += 12 + file.readUInt32BE(at)));
    name = chunk.toString('latin1', 4, 8);
    if (PNG_PIXEL_CHUNKS.includes(name)) chunks.push({ name, chunk });
  }
  return chunks;
}

/** As it is shown. Throws if the file is damaged. */
export function decodeJpeg(bytes: Uint8Array): Raster {
  const limits = { maxResolutionInMP: LIMITS.picturePixels / 1e6, maxMemoryUsageInMB: 4096 };
  const { width, height, data } = decode(bytes, { useTArray: true, ...limits });
  return upright({ width, height, rgba: data }, imageSize(bytes).orientation);
}

/** EXIF orientations 5 to 8 are 1 to 4 with rows and columns exchanged. */
function upright(stored: Raster, orientation = 1): Raster {
  if (orientation < 2) return stored;
  const sideways = orientation >= 5;
  const [width, height] = sideways ? [stored.height, stored.width] : [stored.width, stored.height];
  const [mirrored, flipped] = [[2, 3, 6, 7].includes(orientation), [3, 4, 7, 8].includes(orientation)];
  const [perColumn, perRow] = sideways ? [stored.width, 1] : [1, stored.width];
  const from = new Uint32Array(stored.rgba.buffer, stored.rgba.byteOffset, width * height);
  const to = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = (flipped ? height - 1 - y : y) * perRow;
    for (let x = 0; x < width; x++)
      to[y * width + x] = from[row + (mirrored ? width - 1 - x : x) * perColumn];
  }
  return { width, height, rgba: new Uint8Array(to.buffer) };
}
