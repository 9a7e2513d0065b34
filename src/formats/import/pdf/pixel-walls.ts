import { LIMITS, partOf, rounded, sum, throwIfCancelled, type Control, type Tally } from '../../../base';
import {
  centreOf,
  intersection,
  isInside,
  longerSide,
  padded,
  rectangle,
  union,
  type Bounds,
} from '../../../plan/geometry';
import type { Point, Structure } from '../../../plan/plan';
import { areaOf, boxOf, mappedBox } from '../../../tracing/boxes';
import { clustersOf } from '../../../tracing/clusters';
import { USEFUL_PIXELS_PER_M, WallFinder } from '../../../tracing/pixels';
import { mendingOf } from '../picture/answers';
import type { ImportOptions } from '../types';
import type { Page, Rendering } from './page';

const THUMBNAIL_PIXELS = 1000;
/** A crop is drawn anew where that makes it this much finer. */
const WORTH_REDRAWING = 1.4;
/** The share of the progress bar that drawing the page takes. */
const DRAWING = 0.25;

interface PlanArea {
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

/** Finds the walls of one page in its pixels, and keeps the finder for as long as it serves. */
export class PixelWalls {
  private readonly area?: PlanArea;
  private kept?: { key: string; box: Bounds; finder: WallFinder };

  constructor(private readonly page: () => Page) {
    const { frame } = page();
    this.area = planAreaOf(this.withoutText(frame, THUMBNAIL_PIXELS / longerSide(frame)));
  }

  /** What is looked at: the crop, or the plan. Undefined where nothing is drawn there. */
  wanted({ crop }: ImportOptions): Bounds | undefined {
    if (typeof crop !== 'object') return this.area?.plan;
    return this.area && intersection(crop, this.area.inked);
  }

  /** Whether a border, and what belongs to it, is passed over where there is no crop. */
  get skipsBorder(): boolean {
    return this.area?.plan !== this.area?.inked;
  }

  /** Of the last search. */
  get warnings(): string[] {
    return this.kept?.finder.warnings ?? [];
  }

  /** In the metres of `TracedPage.structures`. */
  walls(metresPerMm: number, options: ImportOptions, leftOut: Tally, control: Control): Structure[] {
    const wanted = this.wanted(options);
    if (!wanted) return [];
    const { box, finder } = this.finderFor(this.drawnFor(wanted, metresPerMm), metresPerMm, control);
    const { frame, number } = this.page();
    const mending = mendingOf(options, number, ({ x, y }) => ({
      x: (x - box.minX) * metresPerMm,
      y: (box.maxY - y) * metresPerMm,
    }));
    const [left, bottom] = [box.minX, frame.maxY - box.maxY].map((mm) => rounded(mm * metresPerMm, 2));
    return finder.walls(mending, leftOut).map((structure) => ({
      ...structure,
      points: structure.points.map(({ x, y }) => ({ x: rounded(x + left, 3), y: rounded(y + bottom, 3) })),
    }));
  }

  /** The same box for most crops, so that cropping is quick. */
  private drawnFor(wanted: Bounds, metresPerMm: number): Bounds {
    const serves = (box: Bounds): boolean =>
      rectangle(wanted).every((corner) => isInside(box, corner)) &&
      WORTH_REDRAWING * pixelsPerMm(box, metresPerMm) >= pixelsPerMm(wanted, metresPerMm);
    return (this.area && [this.area.plan, this.area.inked].find(serves)) ?? wanted;
  }

  private finderFor(
    wanted: Bounds,
    metresPerMm: number,
    control: Control,
  ): { box: Bounds; finder: WallFinder } {
    const key = JSON.stringify([wanted, metresPerMm]);
    if (this.kept?.key !== key) {
      control.progress(0, 'Drawing the page');
      const { raster, box } = this.withoutText(wanted, pixelsPerMm(wanted, metresPerMm));
      throwIfCancelled(control);
      const finder = new WallFinder(raster, (box.maxX - box.minX) * metresPerMm, partOf(control, DRAWING, 1));
      this.kept = { key, box, finder };
    }
    return this.kept;
  }

  private withoutText(box: Bounds, density: number): Rendering {
    const page = this.page();
    const drawn = page.objects.filter(({ kind }) => kind !== 'text');
    return page.render(box, density, drawn);
  }
}

/** Finer than the finder looks: PDFium widens a hairline to a whole pixel, which would pass for a wall. */
function pixelsPerMm(box: Bounds, metresPerMm: number): number {
  return Math.min(USEFUL_PIXELS_PER_M * metresPerMm, Math.sqrt(LIMITS.renderedPixels / areaOf(box)));
}

/** Where the plan is, without margins, border and title block, from a small rendering. Undefined for an empty sheet. */
function planAreaOf(sheet: Rendering): PlanArea | undefined {
  const { width, height } = sheet.raster;
  const blots = blotsOf(sheet.raster);
  if (blots.length === 0) return undefined;
  const around = (some: Pick<Blot, 'box'>[]): Bounds => {
    const pixels = padded(some.map((blot) => blot.box).reduce(union), MARGIN_PIXELS);
    const mm = sheet.box.maxX / width;
    const box = mappedBox(pixels, ({ x, y }) => ({ x: x * mm, y: y * mm }));
    return intersection(sheet.box, box) ?? sheet.box;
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
