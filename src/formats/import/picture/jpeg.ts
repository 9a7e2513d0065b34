import { imageSize } from 'image-size';
import { decode } from 'jpeg-js';
import { LIMITS } from '../../../base/limits';
import type { Raster } from '../../../tracing/pixels';

/** As it is shown. Throws if the file is damaged. */
export function decodeJpeg(bytes: Uint8Array): Raster {
  const { width, height, data } = decode(bytes, {
    useTArray: true,
    maxResolutionInMP: LIMITS.picturePixels / 1e6,
    maxMemoryUsageInMB: 2048,
  });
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
