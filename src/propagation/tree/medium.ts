import { cached } from '../../base';
import { ABSORBING_PIXELS } from '../../plan/grid-extent';
import type { Band } from '../../plan/radio-terms';
import { Admittance, LEAF_PIXELS, LEAF_SIDE, MEDIUM_BYTES } from '../assembly/layout';
import type { Layout } from '../grid/layout';
import { fillPolygon, type VisitCrossing } from '../grid/raster';
import { Hash, hashOf } from '../hash';
import { airLink, lossyPixel, stretchAt, stretchedPixel, wallLink, type Link } from '../physics/admittance';
import { over, type Complex } from '../physics/complex';
import { Edges } from './edges';

const LAYER_LEAVES = Math.ceil(ABSORBING_PIXELS / LEAF_SIDE);

const LEAF_LINKS = 2 * LEAF_PIXELS;

/** What one link meets. Where it crosses several walls their losses add, and the lossiest reflects. */
enum Obstacle {
  LossDb,
  HighestLossDb,
  ReflectionDb,
  Cosine,
  Size,
}

/** How many leaves from the near (positive) or far (negative) edge; 0 clear of the absorbing layer. */
function layerPosition(leaf: number, leaves: number): number {
  if (leaf < LAYER_LEAVES) return leaf + 1;
  return leaves - leaf <= LAYER_LEAVES ? leaf - leaves : 0;
}

function put(medium: Float64Array, pixel: number, which: Admittance, value: Complex): void {
  medium[(pixel * Admittance.Count + which) * 2] = value.re;
  medium[(pixel * Admittance.Count + which) * 2 + 1] = value.im;
}

function putLink(medium: Float64Array, pixel: number, north: boolean, link: Link): void {
  put(medium, pixel, north ? Admittance.NorthSelf : Admittance.EastSelf, link.self);
  put(medium, pixel, north ? Admittance.NorthMutual : Admittance.EastMutual, link.mutual);
}

/** The key of a leaf with nothing in it. */
const AIR_KEY = hashOf(0);

/** A floor in one band, leaf by leaf. `x` and `y` count leaves. */
export class Medium {
  readonly leavesAcross: number;
  readonly leavesUp: number;
  readonly edges: Edges;
  /** Of each pixel, on a floor with areas. */
  private readonly lossesDb?: Float32Array;
  private readonly lossyLeaves = new Set<number>();
  private readonly emptyLeaves = new Map<number, Float64Array>();
  /** Of the leaf last looked at, link after link. */
  private readonly obstacles = new Float64Array(LEAF_LINKS * Obstacle.Size);
  private readonly wallLinks = new Map<number, Link>();

  constructor(
    private readonly layout: Layout,
    private readonly band: Band,
  ) {
    const { extent, raster, areas } = layout;
    this.leavesAcross = extent.columns / LEAF_SIDE;
    this.leavesUp = extent.rows / LEAF_SIDE;
    for (const { polygon, lossDbPerM } of areas) {
      const lossesDb = (this.lossesDb ??= new Float32Array(extent.columns * extent.rows));
      fillPolygon(extent, polygon, (first, end) => {
        for (let pixel = first; pixel < end; pixel++) {
          if (layout.patches.patchOfPixel[pixel] < 0) continue;
          lossesDb[pixel] = Math.max(lossesDb[pixel], lossDbPerM[band] * extent.stepM);
          this.lossyLeaves.add(raster.leafAt(pixel % extent.columns, Math.floor(pixel / extent.columns)));
        }
      });
    }
    this.edges = new Edges(layout, this.lossesDb);
  }

  /** Equal for leaves with equal contents, wherever they are. */
  keyOf(x: number, y: number): number {
    const leaf = y * this.leavesAcross + x;
    const isClear = !this.layout.raster.hasWalls(leaf) && !this.lossyLeaves.has(leaf);
    if (isClear && this.layerKey(x, y) === 0) return AIR_KEY;
    const hash = new Hash().addNumber(this.layerKey(x, y));
    this.forEachObstacle(leaf, (link, lossDb, reflectionDb, cosine) =>
      hash.addNumber(link).addNumber(lossDb).addNumber(reflectionDb).addNumber(cosine),
    );
    return hash.addAll(this.pixelLossesDb(x, y)).digest();
  }

  /** Fills in a leaf's admittances, in the order of `Admittance`. */
  write(x: number, y: number, medium: Float64Array): void {
    medium.set(cached(this.emptyLeaves, this.layerKey(x, y), () => this.emptyLeaf(x, y)));
    this.forEachObstacle(y * this.leavesAcross + x, (link, lossDb, reflectionDb, cosine) => {
      const key = hashOf(lossDb, reflectionDb, cosine);
      const admittances = cached(this.wallLinks, key, () => wallLink(lossDb, reflectionDb, cosine));
      putLink(medium, link >> 1, link % 2 === 1, admittances);
    });
    this.pixelLossesDb(x, y).forEach((lossDb, pixel) => {
      if (lossDb > 0) put(medium, pixel, Admittance.Pixel, lossyPixel(lossDb));
    });
  }

  /** Empty for a leaf that no area reaches. */
  private pixelLossesDb(x: number, y: number): number[] {
    const { lossesDb } = this;
    if (!lossesDb || !this.lossyLeaves.has(y * this.leavesAcross + x)) return [];
    const { columns } = this.layout.extent;
    const corner = (y * columns + x) * LEAF_SIDE;
    return Array.from(
      { length: LEAF_PIXELS },
      (_, pixel) => lossesDb[corner + Math.floor(pixel / LEAF_SIDE) * columns + (pixel % LEAF_SIDE)],
    );
  }

  private layerKey(x: number, y: number): number {
    return layerPosition(x, this.leavesAcross) * 16 + layerPosition(y, this.leavesUp);
  }

  private forEachObstacle(
    leaf: number,
    visit: (link: number, lossDb: number, reflectionDb: number, cosine: number) => void,
  ): void {
    const obstacles = this.obstacles.fill(0);
    this.layout.raster.forEachCrossing(leaf, this.addCrossing);
    for (let link = 0, at = 0; link < LEAF_LINKS; link++, at += Obstacle.Size) {
      const lossDb = obstacles[at + Obstacle.LossDb];
      if (lossDb > 0)
        visit(link, lossDb, obstacles[at + Obstacle.ReflectionDb], obstacles[at + Obstacle.Cosine]);
    }
  }

  private readonly addCrossing: VisitCrossing = (link, { material }, cosine) => {
    const { obstacles, band } = this;
    const at = link * Obstacle.Size;
    const lossDb = material.lossDb[band];
    obstacles[at + Obstacle.LossDb] += lossDb;
    if ((lossDb - obstacles[at + Obstacle.HighestLossDb] || cosine - obstacles[at + Obstacle.Cosine]) < 0)
      return;
    obstacles[at + Obstacle.HighestLossDb] = lossDb;
    obstacles[at + Obstacle.ReflectionDb] = material.reflectionDb[band];
    obstacles[at + Obstacle.Cosine] = cosine;
  };

  private emptyLeaf(x: number, y: number): Float64Array {
    const { columns, rows } = this.layout.extent;
    const medium = new Float64Array(MEDIUM_BYTES / Float64Array.BYTES_PER_ELEMENT);
    for (let pixel = 0; pixel < LEAF_PIXELS; pixel++) {
      const column = x * LEAF_SIDE + (pixel % LEAF_SIDE);
      const row = y * LEAF_SIDE + Math.floor(pixel / LEAF_SIDE);
      const alongX = stretchAt(column + 0.5, columns);
      const alongY = stretchAt(row + 0.5, rows);
      put(medium, pixel, Admittance.Pixel, stretchedPixel(alongX, alongY));
      putLink(medium, pixel, false, airLink(over(alongY, stretchAt(column + 1, columns))));
      putLink(medium, pixel, true, airLink(over(alongX, stretchAt(row + 1, rows))));
    }
    return medium;
  }
}
