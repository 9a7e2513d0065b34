import startMozjpeg from '@jsquash/jpeg/codec/dec/mozjpeg_dec.js';
import { imageSize } from 'image-size';
import { decode } from 'jpeg-js';
import { LIMITS } from '../../../base/limits';
import type { Raster } from '../../../tracing/pixels';
import type { ReadAsset } from '../source';

/** What the decoder only remarks on, while it fills the rest of the picture with grey or noise. */
const DAMAGE = /premature end|bad (huffman|arithmetic) code|instead of RST/i;

/** Gives a function that decodes the picture as it is shown, and throws if it is damaged. */
export async function openJpeg(bytes: Uint8Array, readAsset: ReadAsset): Promise<() => Raster> {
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
  const stored = (): Raster => {
    try {
      const image = mozjpeg.decode(bytes, false);
      if (!image || DAMAGE.test(remarks)) throw new Error(remarks);
      return {
        width: image.width,
        height: image.height,
        rgba: new Uint8Array(image.data.buffer, image.data.byteOffset, image.data.byteLength),
      };
    } catch (error) {
      if (!/color conversion/i.test(remarks) || DAMAGE.test(remarks)) throw error;
      return decodeAnyJpeg(bytes);
    }
  };
  return () => upright(stored(), imageSize(bytes).orientation);
}

/** As it is stored. This decoder is five times slower, but knows CMYK. */
export function decodeAnyJpeg(bytes: Uint8Array): Raster {
  const limits = { maxResolutionInMP: LIMITS.picturePixels / 1e6, maxMemoryUsageInMB: 2048 };
  const { width, height, data } = decode(bytes, { useTArray: true, ...limits });
  return { width, height, rgba: data };
}

/** EXIF orientations 5 to 8 are 1 to 4 with rows and columns exchanged. */
export function upright(stored: Raster, orientation = 1): Raster {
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
