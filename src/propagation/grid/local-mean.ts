import { WALL_EAST, WALL_NORTH } from '../../plan/coverage';
import type { Patches } from './patches';
import type { Raster } from './raster';

/** The width of the Gaussian window, in tiles. */
const WINDOW_TILES = 0.6;
const MOST_NEIGHBOURS = 8;

/** For each of a list of places, the weighted patches `starts[i]` to `starts[i + 1] - 1`. */
export interface Stencils {
  starts: Int32Array;
  patches: Int32Array;
  weights: Float32Array;
}

/** Writes the weighted mean of the patches' values at each place; NaN at one with no patch. */
export function localMeans(
  values: Float32Array,
  { starts, patches, weights }: Stencils,
  means: Float32Array = new Float32Array(starts.length - 1),
): Float32Array {
  for (let place = 0, index = 0; place < starts.length - 1; place++) {
    const end = starts[place + 1];
    let mean = index < end ? 0 : NaN;
    for (; index < end; index++) mean += weights[index] * values[patches[index]];
    means[place] = mean;
  }
  return means;
}

/** Places in grid coordinates, each with the patch that it lies in, or -1. */
export interface PlacesInPatches {
  count: number;
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  patchOf(place: number): number;
}

/**
 * Fades at the simulated wavelength are artefacts. A receiver therefore gets the mean over its own patch and
 * those next to it, never across a wall.
 */
export class LocalMean {
  private readonly neighbours: Int32Array;
  /** How many links join the two patches, and how many of them cross no wall. */
  private readonly links: Uint8Array;
  private readonly openLinks: Uint8Array;
  private readonly slots: number;

  /** Without `averaged`, each patch stands alone. */
  constructor(
    raster: Raster,
    private readonly patches: Patches,
    averaged: boolean,
  ) {
    this.slots = averaged ? MOST_NEIGHBOURS : 0;
    this.neighbours = new Int32Array(patches.count * this.slots).fill(-1);
    this.links = new Uint8Array(this.neighbours.length);
    this.openLinks = new Uint8Array(this.neighbours.length);
    if (averaged) this.findNeighbours(raster);
  }

  stencils(places: PlacesInPatches): Stencils {
    const { x, y, pixels, tile } = this.patches;
    const starts = new Int32Array(places.count + 1);
    const patches = new Int32Array(places.count * (this.slots + 1));
    const weights = new Float32Array(patches.length);
    const falloff = -0.5 / (WINDOW_TILES * tile) ** 2;
    let end = 0;
    for (let place = 0; place < places.count; starts[++place] = end) {
      const own = places.patchOf(place);
      if (own < 0) continue;
      let total = 0;
      for (let slot = own * this.slots - 1; slot < (own + 1) * this.slots; slot++) {
        const isOwn = slot < own * this.slots;
        if (!isOwn && this.openLinks[slot] === 0) continue;
        const patch = isOwn ? own : this.neighbours[slot];
        const openness = isOwn ? 1 : this.openLinks[slot] / this.links[slot];
        const squared = (x[patch] - places.x[place]) ** 2 + (y[patch] - places.y[place]) ** 2;
        patches[end] = patch;
        total += weights[end++] = openness * pixels[patch] * Math.exp(falloff * squared);
      }
      for (let index = starts[place]; index < end; index++) weights[index] /= total;
    }
    return { starts, patches: patches.slice(0, end), weights: weights.slice(0, end) };
  }

  private findNeighbours({ wallsOfPixel, extent }: Raster): void {
    const { patchOfPixel } = this.patches;
    for (let pixel = 0; pixel < patchOfPixel.length; pixel++) {
      const patch = patchOfPixel[pixel];
      if (patch < 0) continue;
      const east = patchOfPixel[pixel + 1];
      const north = patchOfPixel[pixel + extent.columns];
      if (east !== patch && east >= 0) this.joinBoth(patch, east, wallsOfPixel[pixel] & WALL_EAST);
      if (north !== patch && north >= 0) this.joinBoth(patch, north, wallsOfPixel[pixel] & WALL_NORTH);
    }
  }

  private joinBoth(one: number, other: number, walled: number): void {
    this.join(one, other, walled);
    this.join(other, one, walled);
  }

  private join(patch: number, neighbour: number, walled: number): void {
    for (let slot = patch * MOST_NEIGHBOURS; slot < (patch + 1) * MOST_NEIGHBOURS; slot++) {
      if (this.neighbours[slot] >= 0 && this.neighbours[slot] !== neighbour) continue;
      this.neighbours[slot] = neighbour;
      this.links[slot]++;
      if (!walled) this.openLinks[slot]++;
      return;
    }
  }
}
