import { partOf, type Control } from '../../base';
import { emptyGrid, type Grid } from './grid';
import { HEAD_CHANNELS, Network, type FeatureMap } from './network';

const OUTPUTS = ['barrier', 'masonry', 'door', 'window'] as const;

/**
 * Chances from 0 to 255, in cells of two by two pixels: that a wall, door or window stands there; that a wall there
 * is thick; and that what stands there is a door, or a window.
 */
export type Evidence = Record<(typeof OUTPUTS)[number], Grid>;

/** As in scripts/wall-model/train.py. It lifts hairlines. */
const INK_POWER = 0.6;
const TONES = Float32Array.from({ length: 256 }, (_, ink) => (ink / 255) ** INK_POWER);
/** A small picture is looked at again, turned and mirrored, until this many pixels have been seen. */
const PIXELS_TO_SEE = 5_000_000;
/** Bit 0 mirrors x, bit 1 mirrors y, and bit 2 swaps them. The most different come first. */
const VIEWS = [0, 7, 3, 4, 1, 6, 2, 5];

/** A grid as it is seen: where its first cell lies, and the steps along and between the view's rows. */
function viewOf({ width, height }: Grid, view: number): { first: number; along: number; down: number } {
  const [right, below] = [view & 1 ? -1 : 1, view & 2 ? -width : width];
  const first = (view & 1 ? width - 1 : 0) + (view & 2 ? (height - 1) * width : 0);
  return view & 4 ? { first, along: below, down: right } : { first, along: right, down: below };
}

export function evidenceIn(ink: Grid, control: Control): Evidence {
  const views = VIEWS.slice(0, Math.max(1, Math.floor(PIXELS_TO_SEE / ink.cells.length)));
  const network = new Network(ink.width, ink.height);
  const grids = OUTPUTS.map(() => emptyGrid(ink.width / 2, ink.height / 2));
  views.forEach((view, seen) => {
    const [width, height] = view & 4 ? [ink.height, ink.width] : [ink.width, ink.height];
    const part = partOf(control, seen / views.length, (seen + 1) / views.length);
    const logits = network.run(width, height, (input) => draw(ink, view, input), part);
    grids.forEach((grid, output) => blend(grid, view, logits, output, 1 / (seen + 1)));
  });
  const [barrier, masonry, door, window] = grids;
  return { barrier, masonry, door, window };
}

function draw(ink: Grid, view: number, { width, height, values }: FeatureMap): void {
  const { first, along, down } = viewOf(ink, view);
  for (let y = 0; y < height; y++) {
    const row = (y + 1) * (width + 2) + 1;
    for (let x = 0; x < width; x++) values[row + x] = TONES[ink.cells[first + y * down + x * along]];
  }
}

const LOGIT_STEPS = 32;
const FARTHEST_LOGIT = 8;
const CHANCES = Float32Array.from(
  { length: 2 * FARTHEST_LOGIT * LOGIT_STEPS + 1 },
  (_, step) => 255 / (1 + Math.exp(FARTHEST_LOGIT - step / LOGIT_STEPS)),
);

/** Moves the grid by `share` of the way to what this view shows. */
function blend(grid: Grid, view: number, logits: FeatureMap, output: number, share: number): void {
  const { first, along, down } = viewOf(grid, view);
  const { width, height, values } = logits;
  for (let y = 0; y < 2 * height; y++) {
    const row = (((y >> 1) + 1) * (width + 2) + 1) * HEAD_CHANNELS + 4 * output + 2 * (y & 1);
    for (let x = 0, at = first + y * down; x < 2 * width; x++, at += along) {
      const step = ((values[row + (x >> 1) * HEAD_CHANNELS + (x & 1)] + FARTHEST_LOGIT) * LOGIT_STEPS) | 0;
      const chance = CHANCES[Math.max(0, Math.min(CHANCES.length - 1, step))];
      grid.cells[at] += share * (chance - grid.cells[at]) + 0.5;
    }
  }
}
