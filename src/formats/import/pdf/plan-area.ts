// Where on a sheet the plan is: not in its margins, its border or its title block.
import { sum } from '../../../base/statistics';
import {
  centreOf,
  intersection,
  isInside,
  padded,
  rectangle,
  union,
  type Bounds,
} from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import { boxOf, mappedBox } from '../../../tracing/boxes';
import { clustersOf } from '../../../tracing/clusters';
import type { Rendering } from './page';

export interface PlanArea {
  /** Around all that is drawn. */
  inked: Bounds;
  /** Less than that on a sheet with a border. */
  plan: Bounds;
}

interface Blot {
  /** In pixels. */
  box: Bounds;
  ink: number;
  /** How much of it lies in the middle of the sheet. */
  central: number;
}

/** Darker than the paper by this much, of 255. */
const LEAST_INK = 20;
/** A border spans this share of the sheet both ways, and has next to nothing in its middle. */
const BORDER_SPAN = 0.85;
const BORDER_CENTRAL_SHARE = 0.05;
/** Beside the largest view, what has less ink is a legend, a logo or a scale bar. */
const VIEW_SHARE = 0.12;
const MARGIN_PIXELS = 8;

/** From a small rendering of the whole sheet without its text. Undefined for an empty one. */
export function planAreaOf(sheet: Rendering): PlanArea | undefined {
  const { width, height } = sheet.raster;
  const blots = blotsOf(sheet.raster);
  if (blots.length === 0) return undefined;
  const around = (some: Pick<Blot, 'box'>[]): Bounds => {
    const box = padded(some.map((blot) => blot.box).reduce(union), MARGIN_PIXELS);
    const mm = sheet.box.maxX / width;
    return (
      intersection(
        sheet.box,
        mappedBox(box, ({ x, y }) => ({ x: x * mm, y: y * mm })),
      ) ?? sheet.box
    );
  };
  const inked = around(blots);
  const isBorder = ({ box, ink, central }: Blot): boolean =>
    box.maxX - box.minX > BORDER_SPAN * width &&
    box.maxY - box.minY > BORDER_SPAN * height &&
    central < BORDER_CENTRAL_SHARE * ink;
  const borderInk = sum(blots.filter(isBorder).map(({ ink }) => ink));
  const groups = gathered(blots.filter((blot) => !isBorder(blot)));
  const most = groups.reduce((ink, group) => Math.max(ink, group.ink), 0);
  // With next to nothing in it, the border is the outer wall of a hall.
  if (borderInk === 0 || most < 0.3 * borderInk) return { inked, plan: inked };
  return { inked, plan: around(groups.filter(({ ink }) => ink >= VIEW_SHARE * most)) };
}

/** Doorways cut a plan into many blots. Those whose boxes nearly meet are one view. */
function gathered(blots: Blot[]): Pick<Blot, 'box' | 'ink'>[] {
  const clusters = clustersOf(
    blots.map(({ box }) => ({ points: rectangle(box) })),
    MARGIN_PIXELS,
  );
  return clusters.map(({ bounds: box }) => ({
    box,
    ink: sum(blots.filter((blot) => isInside(box, centreOf(blot.box))).map(({ ink }) => ink)),
  }));
}

/** The connected patches of ink. */
function blotsOf({ width, height, rgba }: Rendering['raster']): Blot[] {
  const light = new Uint8Array(width * height).map((_, at) =>
    Math.min(rgba[4 * at], rgba[4 * at + 1], rgba[4 * at + 2]),
  );
  const paper = light.toSorted()[Math.floor(0.6 * light.length)];
  const open = light.map((value) => Number(value < paper - LEAST_INK));
  const middle = { minX: 0.25 * width, minY: 0.25 * height, maxX: 0.7 * width, maxY: 0.7 * height };
  const blots: Blot[] = [];
  for (let start = open.indexOf(1); start >= 0; start = open.indexOf(1, start)) {
    const points: Point[] = [{ x: start % width, y: Math.floor(start / width) }];
    open[start] = 0;
    for (const { x, y } of points) {
      for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
        for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
          if (open[row * width + column]) points.push({ x: column, y: row });
          open[row * width + column] = 0;
        }
      }
    }
    const central = points.filter((point) => isInside(middle, point)).length;
    blots.push({ box: boxOf(points), ink: points.length, central });
  }
  return blots;
}
