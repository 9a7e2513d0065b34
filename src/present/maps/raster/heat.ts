import { rgb } from 'd3-color';
import { contours } from 'd3-contour';
import { boundsOfGrid } from '../../../plan/coverage';
import type { Bounds } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import { FAILING, valueOfCell, type MapLayer } from '../layer';
import type { PixelGrid } from '../packed-grid';
import type { Scale } from '../scale';
import { MAPS } from '../table';
import { smoothClasses, smoothingRadius, smoothWithinRooms } from './smooth';

/** RGBA, top row first. */
export interface Raster {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** A layer on one grid, ready to be painted at any zoom. Outlines are in metres. */
export interface Heat {
  raster: Raster;
  bounds: Bounds;
  /** Otherwise cells or pixels show as the squares that they are. */
  smooth: boolean;
  thresholdLines: Point[][];
  /** Around what the map's row hatches. */
  jammed: Point[][];
  failing: Point[][];
}

const RAMP_STEPS = 256;
/** Users who get just what is required make a plateau, which smoothing leaves a little rough. */
const ROUNDING = 1e-3;

/** Outlines are traced on at most about this many samples. */
const MOST_SAMPLES = 200_000;

export function heatOf(grid: PixelGrid, layer: MapLayer, scale: Scale, smooth: boolean): Heat {
  const cellRadius = smoothingRadius(grid);
  const radius = smooth ? cellRadius : 0;
  // Less blur for outlines, so that a single cell keeps about its area.
  const edgeRadius = Math.ceil(radius / 2);
  const values = fieldOf(grid, (cell) => valueOfCell(layer, cell));
  const field = extendOutward(
    scale.type === 'ramp' ? smoothWithinRooms(values, grid, radius) : smoothClasses(values, grid, edgeRadius),
    grid,
  );
  const marked = (mark: number): Point[][] => {
    if (!layer.marks.some((marks) => marks & mark)) return [];
    const flags = fieldOf(grid, (cell) => Number((layer.marks[cell] & mark) !== 0));
    // Single pixels flicker in and out with the standing waves; their outline would be dust.
    const blur = cellRadius === 0 ? 2 : edgeRadius;
    return outlinesAbove(extendOutward(smoothWithinRooms(flags, grid, blur), grid), grid, 0.48);
  };
  const { kind, change, channel, radio } = layer.request;
  // The marks are of today's best server, whatever its channel.
  const hatch = !change && channel === undefined && radio === undefined && MAPS[kind].hatch;
  return {
    raster: colourise(field, grid, scale),
    bounds: boundsOfGrid(grid),
    smooth,
    thresholdLines:
      scale.type === 'ramp' && radius > 0
        ? scale.thresholds.flatMap((level) =>
            scale.isCapped && level === scale.most ? [] : outlinesAbove(field, grid, level - ROUNDING),
          )
        : [],
    jammed: hatch ? marked(hatch.mark) : [],
    failing: marked(FAILING),
  };
}

function colourise(field: Float32Array, { columns, rows }: PixelGrid, scale: Scale): Raster {
  const colours =
    scale.type === 'ramp'
      ? Array.from({ length: RAMP_STEPS }, (_, step) => scale.colourAt(step / (RAMP_STEPS - 1)))
      : scale.classes.map(({ colour }) => colour);
  const bytes = colours.map((colour) => rgb(colour)).flatMap(({ r, g, b }) => [r, g, b, 255]);
  const palette = new Uint32Array(Uint8Array.from(bytes).buffer);
  const least = scale.type === 'ramp' ? scale.least : 0;
  const stepsPerUnit = scale.type === 'ramp' ? (RAMP_STEPS - 1) / (scale.most - least) : 1;
  const last = palette.length - 1;
  const pixels = new Uint32Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const step = (field[row * columns + column] - least) * stepsPerUnit + 0.5;
      if (Number.isNaN(step)) continue;
      pixels[(rows - 1 - row) * columns + column] = palette[step < 0 ? 0 : step > last ? last : step | 0];
    }
  }
  return { width: columns, height: rows, data: new Uint8ClampedArray(pixels.buffer) };
}

/** The value of each pixel's cell; NaN outside the service area. */
export function fieldOf(
  { cellOfPixel, firstCell, cellCount }: PixelGrid,
  valueOf: (cell: number) => number,
): Float32Array {
  const values = new Float32Array(cellCount).map((_, cell) => valueOf(firstCell + cell));
  const field = new Float32Array(cellOfPixel.length);
  for (let pixel = 0; pixel < field.length; pixel++) {
    field[pixel] = cellOfPixel[pixel] < 0 ? NaN : values[cellOfPixel[pixel]];
  }
  return field;
}

/** Carries values a little past the service area, in place, so that clipping to it leaves a clean edge. */
function extendOutward(field: Float32Array, { cellOfPixel, columns }: PixelGrid): Float32Array {
  const sides = [1, -1, columns, -columns];
  let rim: number[] = [];
  for (let pixel = columns; pixel < field.length - columns; pixel++) {
    const others =
      cellOfPixel[pixel - 1] |
      cellOfPixel[pixel + 1] |
      cellOfPixel[pixel - columns] |
      cellOfPixel[pixel + columns];
    if (cellOfPixel[pixel] >= 0 && others < 0) rim.push(pixel);
  }
  for (let round = 0; round < 4; round++) {
    const next: number[] = [];
    for (const pixel of rim.filter((known) => !Number.isNaN(field[known]))) {
      for (const side of sides) {
        if (cellOfPixel[pixel + side] !== -1 || !Number.isNaN(field[pixel + side])) continue;
        field[pixel + side] = field[pixel];
        next.push(pixel + side);
      }
    }
    rim = next;
  }
  return field;
}

/** The rings, in metres, around where the field is at least `level`. Holes run the other way round. */
function outlinesAbove(field: Float32Array, grid: PixelGrid, level: number): Point[][] {
  const stride = Math.ceil(Math.sqrt(field.length / MOST_SAMPLES));
  const [columns, rows] = [Math.floor(grid.columns / stride), Math.floor(grid.rows / stride)];
  if (!(columns > 0 && rows > 0)) return [];
  const samples = new Array<number>(columns * rows).fill(NaN);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++)
      samples[row * columns + column] = field[(row * grid.columns + column) * stride];
  }
  // d3 puts sample i at i + 0.5.
  const metres = (position: number): number => ((position - 0.5) * stride + 0.5) * grid.stepM;
  return contours()
    .size([columns, rows])
    .contour(samples, level)
    .coordinates.flat()
    .map((ring) => ring.map(([x, y]) => ({ x: grid.originX + metres(x), y: grid.originY + metres(y) })));
}
