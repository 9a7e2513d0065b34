import { distance } from '../../plan/geometry';
import type { GridExtent } from '../../plan/grid-extent';
import type { Grid } from '../../plan/grids';
import type { AttenuatingArea, Plan, Point } from '../../plan/plan';
import { BANDS } from '../../plan/radio-terms';
import { wallsOf } from '../../plan/walls';
import { LEAF_SIDE } from '../assembly/layout';
import { Hash } from '../hash';
import { LocalMean, type Stencils } from './local-mean';
import { cutPatches, type Patches } from './patches';
import { fillPolygon, Raster, toGrid, unionArea } from './raster';

const LARGEST_TILE_M = 1.1;
/** How far to look for a pixel on a point's own side of the walls. */
const HOME_REACH = 2;

export interface LayoutRequest {
  floor: number;
  grid: Grid;
  /** Every pixel is a cell, and nothing is averaged. */
  pixelwise: boolean;
}

/** Equal for requests that give equal layouts; cheap enough for every keystroke. */
export function layoutKey(plan: Plan, { floor, grid, pixelwise }: LayoutRequest): number {
  const { extent, structures, served, areas } = grid;
  const hash = new Hash().addText('layout').addAll(Object.values(extent)).add(Number(pixelwise));
  const addPolygon = (points: Point[]): void => {
    for (const { x, y } of points) hash.add(x, y);
    hash.addText('');
  };
  for (const { kind, material, points } of structures) {
    hash.addText(kind).addText(material);
    addPolygon(points);
  }
  for (const name of new Set(structures.map(({ material }) => material))) {
    const material = plan.materials.get(name);
    if (material) hash.addAll(BANDS.flatMap((band) => [material.lossDb[band], material.reflectionDb[band]]));
  }
  for (const { polygon, lossDbPerM } of areas) {
    hash.addAll(BANDS.map((band) => lossDbPerM[band]));
    addPolygon(polygon);
  }
  plan.floors[floor].zones.forEach(({ polygon }) => addPolygon(polygon));
  hash.addText('served');
  served.forEach(addPolygon);
  return hash.digest();
}

/** A plot on its grid: walls, patches and cells. It is the same for every band and source. */
export class Layout {
  readonly extent: GridExtent;
  readonly raster: Raster;
  readonly areas: AttenuatingArea[];
  readonly patches: Patches;
  readonly cellsOfZones: number[][];
  /** The cells' centroids, in metres. */
  readonly cellX: Float64Array;
  readonly cellY: Float64Array;
  readonly cellStencils: Stencils;
  /** A hair off step², so that the cells add up to the service area where pixels only approximate it. */
  readonly pixelAreaM2: number;
  private readonly localMean: LocalMean;

  constructor(plan: Plan, { floor, grid, pixelwise }: LayoutRequest) {
    const { extent, structures, served, areas } = grid;
    const zones = plan.floors[floor].zones.map(({ polygon }) => polygon);
    const tile = Math.min(LEAF_SIDE, 2 ** Math.floor(Math.log2(Math.max(1, LARGEST_TILE_M / extent.stepM))));
    this.extent = extent;
    this.areas = areas;
    this.raster = new Raster(extent, wallsOf({ structures }, plan.materials));
    this.patches = cutPatches(this.raster, pixelwise ? 1 : tile, served, zones);
    const { cellCount, pixels, x, y } = this.patches;
    this.cellX = new Float64Array(cellCount);
    this.cellY = new Float64Array(cellCount);
    for (let cell = 0; cell < cellCount; cell++) {
      this.cellX[cell] = (extent.firstColumn + x[cell] + 0.5) * extent.stepM;
      this.cellY[cell] = (extent.firstRow + y[cell] + 0.5) * extent.stepM;
    }
    this.cellsOfZones = this.cellsWithin(zones);
    const servedPixels = pixels.subarray(0, cellCount).reduce((sum, count) => sum + count, 0);
    this.pixelAreaM2 = (unionArea(extent, served) / Math.max(1, servedPixels)) * extent.stepM ** 2;
    this.localMean = new LocalMean(this.raster, this.patches, !pixelwise);
    this.cellStencils = this.localMean.stencils({ count: cellCount, x, y, patchOf: (cell) => cell });
  }

  get bytes(): number {
    return 2 * this.patches.patchOfPixel.byteLength + 126 * this.patches.count + this.raster.bytes;
  }

  /** -1 beyond the clear margin. */
  patchAt({ x, y }: Point): number {
    const { columns, rows } = this.extent;
    return x >= 0 && x < columns && y >= 0 && y < rows ? this.patches.patchOfPixel[y * columns + x] : -1;
  }

  /** The nearest pixel on a point's own side of the walls. On a wall, the served side wins. */
  homePixel(at: Point): Point {
    const point = toGrid(this.extent, at);
    const nearest = { x: Math.round(point.x), y: Math.round(point.y) };
    const inSight = this.raster.sightFrom(point, HOME_REACH + 1);
    const isServed = (pixel: Point): boolean =>
      this.patchAt(pixel) >= 0 && this.patchAt(pixel) < this.patches.cellCount;
    if (isServed(nearest) && inSight(nearest)) return nearest;
    const rank = (pixel: Point): number => distance(point, pixel) + (isServed(pixel) ? 0 : 1);
    return (
      pixelsAround(nearest, HOME_REACH)
        .filter(inSight)
        .sort((a, b) => rank(a) - rank(b))[0] ?? nearest
    );
  }

  /** Points beyond the clear margin get an empty stencil. */
  stencilsAt(points: Point[]): Stencils {
    const places = points.map((point) => toGrid(this.extent, point));
    return this.localMean.stencils({
      count: points.length,
      x: places.map(({ x }) => x),
      y: places.map(({ y }) => y),
      patchOf: (place) => this.patchAt(this.homePixel(points[place])),
    });
  }

  /** By the same pixels that cut the cells, so each cell is wholly in a polygon or wholly out of it. */
  private cellsWithin(polygons: Point[][]): number[][] {
    const lastSeenIn = new Int32Array(this.patches.cellCount).fill(-1);
    return polygons.map((polygon, index) => {
      const cells: number[] = [];
      fillPolygon(this.extent, polygon, (first, end) => {
        for (let pixel = first; pixel < end; pixel++) {
          const cell = this.patches.cellOfPixel[pixel];
          if (cell < 0 || lastSeenIn[cell] === index) continue;
          lastSeenIn[cell] = index;
          cells.push(cell);
        }
      });
      return cells;
    });
  }
}

/** The square of pixels up to `reach` columns and rows from `centre`. */
export function pixelsAround(centre: Point, reach: number): Point[] {
  const side = 2 * reach + 1;
  return Array.from({ length: side * side }, (_, index) => ({
    x: centre.x - reach + (index % side),
    y: centre.y - reach + Math.floor(index / side),
  }));
}
