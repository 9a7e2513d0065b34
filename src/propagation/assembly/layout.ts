// The records that the host and the kernels share. Each enum lists the 32-bit words of one record.

/** A leaf of the tree is a square of pixels. */
export const LEAF_SIDE = 8;
export const LEAF_PIXELS = LEAF_SIDE * LEAF_SIDE;

/** Matrices are stored in panels of four columns; a row of a panel is four real, then four imaginary floats. */
export const LANES = 4;
export const ROW_BYTES = 32;

/** The sides of a node, in the order of its ports. Ports run left to right, or upward. */
export enum Side {
  West,
  South,
  North,
  East,
}

/** A leaf's medium: for each pixel, these complex 64-bit admittances. A pixel owns its east and north links. */
export enum Admittance {
  Pixel,
  EastSelf,
  EastMutual,
  NorthSelf,
  NorthMutual,
  Count,
}
export const MEDIUM_BYTES = LEAF_PIXELS * Admittance.Count * 16;

export enum NodeField {
  Columns,
  Rows,
  Ports,
  /** The matrix Σ over the ports. Only the parent's merge needs it. */
  Scattering,
  /** What the passes need. A leaf: its medium, then its field matrix. Otherwise see `branch.ts` and `reduction.ts`. */
  Factor,
  /** A leaf: a bit for each side that has ports. Sides on the edge of the grid have none. */
  OpenSides,
  /** The left or lower child; 0 in a leaf. */
  A,
  /** 0 in a leaf and in a reduction. */
  B,
  CutPorts,
  /** Where the cut starts among the ports of each child. */
  CutInA,
  CutInB,
  /** Three `Stretch` records for A, then three for B. A reduction: one for each side, and one that ends the last. */
  Stretches,
}

/** One outer side of a child, and its place among the parent's ports. */
export enum Stretch {
  InChild,
  InParent,
  Length,
  Words,
}
export const STRETCHES_PER_CHILD = 3;
/** Of a node's record, which its factor follows. */
export const RECORD_BYTES = 128;

/** The downward pass ends at nodes of up to this many pixels a side. */
export const READOUT_SIDE = 2 * LEAF_SIDE;
export const READOUT_PIXELS = READOUT_SIDE * READOUT_SIDE;

/** A readout's record is that of a reduction, with these words after its stretches. */
export enum ReadoutField {
  /** A table of the patches, then the matrix Gᵀ. See `readout.ts`. */
  Result = 26,
  Patches,
  TableBytes,
  Rows,
}

export enum SourceField {
  /** Floats: the sum of |V|² over each patch. */
  Powers,
  /** Floats: the place in pixels, and the inward energy, per pixel of distance, below which a node is skipped. */
  X,
  Y,
  Faintest,
  Words,
}

/** A node that holds part of a source. */
export enum TrailField {
  /** The flows that the source alone sends out of the node. */
  Flows,
  A,
  B,
  /** A leaf: the source's weight on each pixel, which the upward pass replaces with its field there. */
  Field,
}

/** The sources that reach a node: a count, a source and a trail for each, then their inward flows. */
export const BUNDLE_SOURCES = 63;
export const BUNDLE_HEADER_BYTES = (BUNDLE_SOURCES + 1) * 8;

export enum TaskKind {
  Build,
  BuildReadout,
  Ascend,
  Split,
  Descend,
  Multiply,
}
export const TASK_WORDS = 8;

/** The record at address 0, through which the threads share a batch of tasks. */
export enum Board {
  /** Changes whenever a waiting thread should look again. */
  Signal,
  Open,
  Joined,
  Failed,
  Threads,
  Pages,
  /** The range of new memory that idle helpers may touch. */
  NextUntouched,
  EndOfUntouched,
  Tasks,
  TaskCount,
  NextTask,
  TasksDone,
  Scratch,
  ScratchBytes,
  /** The patch of each pixel, or -1, for the downward pass. */
  PatchOfPixel,
  GridColumns,
  /** See `Readouts.table`; 0 where every pixel is wanted. */
  Readouts,
}
export const MOST_THREADS = 64;
/** After the board, each thread has a slot of this size in which it offers a product to the others. */
export const SLOT_BYTES = 256;
export const RESERVED_BYTES = (MOST_THREADS + 1) * SLOT_BYTES;
