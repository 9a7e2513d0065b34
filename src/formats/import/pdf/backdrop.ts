import { encode } from 'fast-png';
import { areaOf } from '../../../tracing/boxes';
import type { Raster } from '../../../tracing/pixels';
import type { Backdrop } from '../types';
import type { Page } from './page';

/** 200 dots an inch, on paper up to about A2. */
const PIXELS_PER_MM = 8;
const MOST_PIXELS = 14_000_000;
const MOST_COLOURS = 256;

export function backdropOf(page: Page): Backdrop {
  const { frame } = page;
  const { raster } = page.render(frame, Math.min(PIXELS_PER_MM, Math.sqrt(MOST_PIXELS / areaOf(frame))));
  const { width, height } = raster;
  return { extension: 'png', bytes: encode({ width, height, channels: 1, ...indexed(raster) }) };
}

/** With sixteen levels a channel, and only the commonest colours, a drawing looks the same in a third of the bytes. */
function indexed({ rgba }: Raster): { data: Uint8Array; palette: number[][] } {
  const levels = Uint8Array.from({ length: 256 }, (_, value) => Math.round(value / 17));
  const keys = new Uint16Array(rgba.length / 4);
  const counts = new Uint32Array(16 ** 3);
  for (let at = 0; at < keys.length; at++)
    counts[
      (keys[at] = (levels[rgba[4 * at]] << 8) | (levels[rgba[4 * at + 1]] << 4) | levels[rgba[4 * at + 2]])
    ]++;
  const colourOf = (key: number): number[] =>
    [key >> 8, (key >> 4) & 15, key & 15].map((level) => 17 * level);
  const used = [...counts.keys()].filter((key) => counts[key] > 0).sort((a, b) => counts[b] - counts[a]);
  const palette = used.slice(0, MOST_COLOURS).map(colourOf);
  const nearest = new Uint8Array(counts.length);
  for (const key of used) {
    const [r, g, b] = colourOf(key);
    const gaps = palette.map((colour) => Math.hypot(colour[0] - r, colour[1] - g, colour[2] - b));
    nearest[key] = gaps.indexOf(Math.min(...gaps));
  }
  const data = new Uint8Array(keys.length);
  for (let at = 0; at < keys.length; at++) data[at] = nearest[keys[at]];
  return { data, palette };
}
