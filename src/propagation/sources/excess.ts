import { LANES } from '../assembly/layout';
import type { Layout } from '../grid/layout';
import { freeSpacePower } from '../physics/lattice';
import type { GridSource } from './source';

/** Within this many pixels, free space varies too much across a patch to take it at the centroid. */
const NEAR = 12;

/** Replaces each patch's power with that relative to the same source in empty 2-D space: what the building adds. */
export function excessOverFreeSpace(layout: Layout, source: GridSource, powers: Float32Array): Float32Array {
  const { x, y, pixels, count } = layout.patches;
  const { centre } = source;
  const near = [...nearFreePowers(layout, source)].map(([patch, free]) => [patch, powers[patch] / free]);
  for (let patch = 0; patch < count; patch++) {
    if (powers[patch] > 0)
      powers[patch] /= LANES * pixels[patch] * freeSpacePower(x[patch] - centre.x, y[patch] - centre.y);
  }
  for (const [patch, excess] of near) powers[patch] = excess;
  return powers;
}

function nearFreePowers(layout: Layout, { centre, lanes }: GridSource): Map<number, number> {
  const { x, y, tile } = layout.patches;
  const nearPowers = new Map<number, number>();
  const [reach, pixel] = [NEAR + tile, { x: 0, y: 0 }];
  for (pixel.y = Math.round(centre.y) - reach; pixel.y <= centre.y + reach; pixel.y++) {
    for (pixel.x = Math.round(centre.x) - reach; pixel.x <= centre.x + reach; pixel.x++) {
      const patch = layout.patchAt(pixel);
      if (patch < 0 || (x[patch] - centre.x) ** 2 + (y[patch] - centre.y) ** 2 > NEAR ** 2) continue;
      let power = nearPowers.get(patch) ?? 0;
      for (const lane of lanes) power += freeSpacePower(pixel.x - lane.x, pixel.y - lane.y);
      nearPowers.set(patch, power);
    }
  }
  return nearPowers;
}
