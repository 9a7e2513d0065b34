// PNG and JPEG files: their pixels, and their parts, so that those which hold no pixels can be left out.
import { inflateSync } from 'node:zlib';
import startMozjpeg from '@jsquash/jpeg/codec/dec/mozjpeg_dec.js';
import { imageSize } from 'image-size';
import { decode } from 'jpeg-js';
import { PNG } from 'pngjs';
import { LIMITS } from '../../../base';
import type { Raster } from '../../../tracing/pixels';
import type { ReadAsset } from '../sheets/reader';

export const DAMAGED_PICTURE =
  'The picture is damaged or cut off. Copy it again, or open it and save it as PNG.';
/** What mozjpeg only remarks on, while it fills the rest of the picture with grey or noise. */
const JPEG_DAMAGE = /premature end|bad (huffman|arithmetic) code|instead of RST/i;

const PNG_PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];
const JPEG = { end: 0xd9, scan: 0xda, firstApplication: 0xe0, adobe: 0xee, frames: [0xc0, 0xc1, 0xc2] };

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

/** Gives a `decodeJpeg` that is five times quicker. jpeg-js alone makes the import of a large scan three times slower. */
export async function quickJpegDecoder(readAsset: ReadAsset): Promise<typeof decodeJpeg> {
  let remarks = '';
  const code = await WebAssembly.compile(readAsset('mozjpeg.wasm') as Uint8Array<ArrayBuffer>);
  const mozjpeg = await startMozjpeg({
    locateFile: () => '',
    printErr: (remark: string) => (remarks += remark),
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) {
      const instance = new WebAssembly.Instance(code, imports);
      done(instance);
      return instance.exports;
    },
  });
  return (bytes) => {
    if (isCmyk(bytes)) return decodeJpeg(bytes);
    const image = mozjpeg.decode(bytes, false);
    if (!image || JPEG_DAMAGE.test(remarks)) throw new Error(remarks);
    const rgba = new Uint8Array(image.data.buffer, image.data.byteOffset, image.data.byteLength);
    return upright({ width: image.width, height: image.height, rgba }, imageSize(bytes).orientation);
  };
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

/** With only the segments that hold its pixels. */
export function bareJpeg(bytes: Uint8Array): Buffer {
  const segments = segmentsOf(bytes).filter(
    ([, marker]) => marker < JPEG.firstApplication || marker === JPEG.adobe,
  );
  return Buffer.concat([bytes.subarray(0, 2), ...segments, Buffer.of(0xff, JPEG.end)]);
}

export function isCmyk(jpeg: Uint8Array): boolean {
  return segmentsOf(jpeg).find(([, marker]) => JPEG.frames.includes(marker))?.[9] === 4;
}

/** Up to the picture's end, after which phones put further pictures and films. A scan comes with its data. */
function segmentsOf(bytes: Uint8Array): Buffer[] {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const segments: Buffer[] = [];
  for (let at = nextMarker(file, 2); at + 3 < file.length && file[at + 1] !== JPEG.end;) {
    const end = at + 2 + file.readUInt16BE(at + 2);
    const next = nextMarker(file, end);
    segments.push(file.subarray(at, file[at + 1] === JPEG.scan ? next : end));
    at = next;
  }
  return segments;
}

/** Within a scan, 0xff is followed by a zero, by more of itself, or by a restart. */
function nextMarker(file: Buffer, from: number): number {
  for (let at = file.indexOf(0xff, from); at >= 0; at = file.indexOf(0xff, at + 1))
    if (file[at + 1] !== 0 && file[at + 1] !== 0xff && (file[at + 1] & 0xf8) !== 0xd0) return at;
  return file.length;
}
