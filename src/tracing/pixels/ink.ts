import type { Point } from '../../plan/plan';
import { emptyGrid, type Grid, type Raster } from './grid';

/** Blank pixels round the picture, so that a wall on its edge has two sides. */
const MARGIN = 16;
/** The network halves its input five times, and needs four cells at the end. */
const BLOCK = 32;
const LEAST_SIDE = 4 * BLOCK;
/** Of the inked pixels, this share counts as black. */
const DARKEST_SHARE = 0.02;
const FAINTEST_INK = 16;
/** Paper that is blank but for noise must stay blank. */
const MOST_GAIN = 3;
const PAPER_BLOCK = 64;

/** How much ink each pixel has, from 0 for paper to 255, at `zoom` times the picture's size and within a margin. */
export function inkOf(raster: Raster, zoom: number): Grid {
  const tones = resizedAndTransposed(resizedAndTransposed(darknessOf(raster), zoom), zoom);
  // Light lines on a dark ground, as on a blueprint or a CAD screen.
  if (quantile(histogramOf(tones.cells), 0.5) > 150) tones.cells = tones.cells.map((tone) => 255 - tone);
  removePaper(tones);
  const inked = histogramOf(tones.cells).fill(0, 0, FAINTEST_INK);
  const gain = Math.min(MOST_GAIN, 255 / quantile(inked, 1 - DARKEST_SHARE));
  const [width, height] = [tones.width, tones.height].map((side) =>
    Math.max(LEAST_SIDE, BLOCK * Math.ceil((side + 2 * MARGIN) / BLOCK)),
  );
  const ink = emptyGrid(width, height);
  for (let y = 0, from = 0; y < tones.height; y++) {
    for (let x = 0, to = (y + MARGIN) * width + MARGIN; x < tones.width; x++)
      ink.cells[to++] = Math.min(255, tones.cells[from++] * gain);
  }
  return ink;
}

/** A strong colour counts as darker than its brightness, so that yellow walls show. */
function darknessOf({ width, height, rgba }: Raster): Grid {
  const grid = emptyGrid(width, height);
  const { cells } = grid;
  for (let at = 0, from = 0; at < cells.length; at++, from += 4) {
    const red = rgba[from];
    const green = rgba[from + 1];
    const blue = rgba[from + 2];
    const light = (58 * red + 113 * green + 21 * blue + 64 * Math.min(red, green, blue)) >> 8;
    cells[at] = ((255 - light) * rgba[from + 3] + 255) >> 8;
  }
  return grid;
}

/** Each new cell is the mean of the stretch of its row that it covers, which is at least one old cell long. */
function resizedAndTransposed({ width, height, cells }: Grid, zoom: number): Grid {
  const result = emptyGrid(height, Math.ceil(width * zoom));
  const half = Math.max(1, 1 / zoom) / 2;
  const sums = new Float64Array(width + 2);
  const sumTo = (x: number): number => sums[x | 0] + (x - (x | 0)) * (sums[(x | 0) + 1] - sums[x | 0]);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) sums[x + 1] = sums[x] + cells[y * width + x];
    for (let x = 0; x < result.height; x++) {
      const middle = Math.min(width - 0.5, (x + 0.5) / zoom);
      const start = Math.max(0, middle - half);
      const end = Math.min(width, middle + half);
      result.cells[x * height + y] = (sumTo(end) - sumTo(start)) / (end - start) + 0.5;
    }
  }
  return result;
}

/** Paper yellows, and a photograph is lit unevenly. Its tone is the lightest that is common nearby. */
function removePaper({ width, height, cells }: Grid): void {
  const [columns, rows] = [width, height].map((side) => Math.ceil(side / PAPER_BLOCK));
  const histograms = Array.from({ length: columns * rows }, () => new Uint32Array(256));
  for (let y = 0; y < height; y += 2) {
    const first = Math.floor(y / PAPER_BLOCK) * columns;
    for (let x = 0; x < width; x += 2) histograms[first + ((x / PAPER_BLOCK) | 0)][cells[y * width + x]]++;
  }
  const own = histograms.map((histogram) => quantile(histogram, 0.25));
  const paper = (column: number, row: number): number => {
    let lightest = 254;
    for (let y = Math.max(0, row - 4); y < Math.min(rows, row + 4); y++) {
      for (let x = Math.max(0, column - 4); x < Math.min(columns, column + 4); x++)
        lightest = Math.min(lightest, own[y * columns + x]);
    }
    return lightest;
  };
  const corners = Array.from({ length: rows + 1 }, (_, row) =>
    Array.from({ length: columns + 1 }, (_, column) => paper(column, row)),
  );
  for (let y = 0; y < height; y++) {
    const row = Math.floor(y / PAPER_BLOCK);
    const tones = corners[row].map(
      (tone, at) => tone + (corners[row + 1][at] - tone) * (y / PAPER_BLOCK - row),
    );
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const column = (x / PAPER_BLOCK) | 0;
      const tone = tones[column] + (tones[column + 1] - tones[column]) * (x / PAPER_BLOCK - column);
      cells[at] = Math.max(0, ((cells[at] - tone) * 255) / (255 - tone) + 0.5);
    }
  }
}

function histogramOf(cells: Uint8Array): Uint32Array {
  const histogram = new Uint32Array(256);
  for (let at = 0; at < cells.length; at++) histogram[cells[at]]++;
  return histogram;
}

function quantile(histogram: Uint32Array, share: number): number {
  let left = share * histogram.reduce((total, count) => total + count);
  return histogram.findIndex((count) => (left -= count) <= 0);
}

/** Where the cells of a grid lie on the picture, in metres from its lower left corner. */
export class Frame {
  constructor(
    readonly cellM: number,
    private readonly heightM: number,
    private readonly width: number,
    private readonly margin = MARGIN,
  ) {}

  /** Of the evidence, if this is the frame of the ink. */
  halved(): Frame {
    return new Frame(2 * this.cellM, this.heightM, this.width / 2, this.margin / 2);
  }

  placeAt(column: number, row: number): Point {
    return {
      x: (column + 0.5 - this.margin) * this.cellM,
      y: this.heightM - (row + 0.5 - this.margin) * this.cellM,
    };
  }

  placeOf(cell: number): Point {
    return this.placeAt(cell % this.width, Math.floor(cell / this.width));
  }

  /** The column and the row, with fractions. */
  inCells({ x, y }: Point): Point {
    return { x: x / this.cellM + this.margin - 0.5, y: (this.heightM - y) / this.cellM + this.margin - 0.5 };
  }

  /** Kept off the grid's rim. */
  cellAt(point: Point, { width, height }: Grid): number {
    const { x, y } = this.inCells(point);
    const within = (value: number, side: number): number =>
      Math.max(1, Math.min(side - 2, Math.round(value)));
    return within(y, height) * width + within(x, width);
  }
}
