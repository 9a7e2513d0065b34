import { inflateSync } from 'node:zlib';
import startMozjpeg from '@jsquash/jpeg/codec/dec/mozjpeg_dec.js';
import { imageSize } from 'image-size';
import { decode } from 'jpeg-js';
import { PNG } from 'pngjs';
import { LIMITS } from '../../../base';
import type { Raster } from '../../../tracing/pixels';
import type { ReadAsset } from '../sheets/reader';
import { barePng, isCmyk, pixelChunksOf } from './segments';

export const DAMAGED_PICTURE =
  'The picture is damaged or cut off. Copy it again, or open it and save it as PNG.';
/** What mozjpeg only remarks on, while it fills the rest of the picture with grey or noise. */
const JPEG_DAMAGE = /premature end|bad (huffman|arithmetic) code|instead of RST/i;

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
