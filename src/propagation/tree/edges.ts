import { WALL_EAST, WALL_NORTH } from '../../plan/coverage';
import { ABSORBING_PIXELS } from '../../plan/grid-extent';
import { LEAF_SIDE } from '../assembly/layout';
import type { Layout } from '../grid/layout';
import { MOST_EDGE_PORTS, type EdgeBases, type EdgeBasis } from './edge-basis';

/** Where a wave loses more than this in a pixel, it is not smooth along an edge. */
const MOST_SMOOTH_LOSS_DB = 1;
/** In pixels, on each side of an edge. */
const SLOT_REACH = 4;
const PART_LEAVES = MOST_EDGE_PORTS / LEAF_SIDE;

/** A rectangle of leaves. */
export interface Block {
  x: number;
  y: number;
  across: number;
  up: number;
}

/** Where the field along the leaves' edges is not smooth: at walls, at areas and in the absorbing layer. */
export class Edges {
  private readonly leavesAcross: number;
  private readonly leavesUp: number;
  /** For each leaf, a bit for each port of its west or south edge after which a stretch ends. */
  private readonly west: Uint8Array;
  private readonly south: Uint8Array;

  constructor(
    private readonly layout: Layout,
    /** Of each pixel, on a floor with areas. */
    private readonly lossesDb?: Float32Array,
  ) {
    const { columns, rows } = layout.extent;
    this.leavesAcross = columns / LEAF_SIDE;
    this.leavesUp = rows / LEAF_SIDE;
    this.west = new Uint8Array(this.leavesAcross * this.leavesUp);
    this.south = new Uint8Array(this.west.length);
    for (let y = 0, leaf = 0; y < this.leavesUp; y++) {
      for (let x = 0; x < this.leavesAcross; x++, leaf++) {
        if (x > 0) this.west[leaf] = layerBreaks(y, rows) | this.breaksOf(x, y, true);
        if (y > 0) this.south[leaf] = layerBreaks(x, columns) | this.breaksOf(x, y, false);
      }
    }
  }

  /**
   * In the order of `Side`. Neighbours get the same basis for the edge that they share. With `joined`, the
   * basis is one over the modes of the edge's parts.
   */
  around({ x, y, across, up }: Block, bases: EdgeBases, joined = false): EdgeBasis[] {
    const { leavesAcross, leavesUp, west, south } = this;
    const corner = y * leavesAcross + x;
    const along = (edges: Uint8Array, first: number, stride: number, leaves: number): EdgeBasis => {
      if (!joined) return basisOf(edges, first, stride, leaves, bases);
      const parts: EdgeBasis[] = [];
      let breaks = 0;
      for (let leaf = 0; leaf < leaves; leaf += PART_LEAVES) {
        if (leaf > 0) breaks |= (edges[first + (leaf - 1) * stride] >> (LEAF_SIDE - 1)) << (parts.length - 1);
        parts.push(
          basisOf(edges, first + leaf * stride, stride, Math.min(PART_LEAVES, leaves - leaf), bases),
        );
      }
      return bases.joining(parts, breaks);
    };
    return [
      along(west, corner, leavesAcross, x > 0 ? up : 0),
      along(south, corner, 1, y > 0 ? across : 0),
      along(south, corner + up * leavesAcross, 1, y + up < leavesUp ? across : 0),
      along(west, corner + across, leavesAcross, x + across < leavesAcross ? up : 0),
    ];
  }

  /** A wall counts where it crosses, ends or steps aside within two pixels of the edge. */
  private breaksOf(x: number, y: number, vertical: boolean): number {
    const { lossesDb, leavesAcross } = this;
    const { raster, extent } = this.layout;
    const walls = raster.wallsOfPixel;
    const leaf = y * leavesAcross + x;
    const nextLeaf = leaf + (vertical ? leavesAcross : 1);
    const toNeighbour = vertical ? 1 : leavesAcross;
    const isNearWall =
      raster.hasWalls(leaf) ||
      raster.hasWalls(leaf - toNeighbour) ||
      raster.hasWalls(nextLeaf) ||
      raster.hasWalls(nextLeaf - toNeighbour);
    if (!isNearWall && !lossesDb) return 0;

    const onward = vertical ? extent.columns : 1;
    const over = vertical ? 1 : extent.columns;
    const crossing = vertical ? WALL_NORTH : WALL_EAST;
    const parallel = vertical ? WALL_EAST : WALL_NORTH;
    let breaks = 0;
    for (let port = 0, at = (y * extent.columns + x) * LEAF_SIDE; port < LEAF_SIDE; port++, at += onward) {
      const next = at + onward;
      if (next + over >= walls.length) break;
      const crossed = walls[at - 2 * over] | walls[at - over] | walls[at] | walls[at + over];
      const changed =
        (walls[at - 2 * over] ^ walls[next - 2 * over]) |
        (walls[at - over] ^ walls[next - over]) |
        (walls[at] ^ walls[next]);
      const isRough = lossesDb && (roughAt(lossesDb, at, next) || roughAt(lossesDb, at - over, next - over));
      if (crossed & crossing || changed & parallel || isRough || isInSlot(walls, at, over, parallel))
        breaks |= 1 << port;
    }
    return breaks;
  }
}

/** Between two walls that run close together along the edge, a wave is shorter than in the open. */
function isInSlot(walls: Uint8Array, at: number, over: number, parallel: number): boolean {
  let count = 0;
  for (let away = -SLOT_REACH; away < SLOT_REACH; away++) if (walls[at + away * over] & parallel) count++;
  return count > 1;
}

function roughAt(lossesDb: Float32Array, pixel: number, next: number): boolean {
  return lossesDb[pixel] !== lossesDb[next] || lossesDb[pixel] > MOST_SMOOTH_LOSS_DB;
}

/** The layer keeps all its ports: with fewer it reflects, which shows where signal goes round the outside. */
function layerBreaks(leaf: number, pixels: number): number {
  let breaks = 0;
  for (let port = 0, at = leaf * LEAF_SIDE; port < LEAF_SIDE; port++, at++)
    if (at < ABSORBING_PIXELS || at + 1 >= pixels - ABSORBING_PIXELS) breaks |= 1 << port;
  return breaks;
}

function basisOf(
  edges: Uint8Array,
  first: number,
  stride: number,
  leaves: number,
  bases: EdgeBases,
): EdgeBasis {
  let breaks = 0;
  for (let leaf = 0; leaf < leaves; leaf++) breaks |= edges[first + leaf * stride] << (leaf * LEAF_SIDE);
  return bases.of(leaves * LEAF_SIDE, breaks);
}
