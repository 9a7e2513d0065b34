import { partOf, throwIfCancelled, type Control } from '../../../base/control';
import { LIMITS } from '../../../base/limits';
import { rounded } from '../../../base/rounding';
import type { Tally } from '../../../base/tally';
import { intersection, isInside, longerSide, rectangle, type Bounds } from '../../../plan/geometry';
import type { Structure } from '../../../plan/plan';
import { areaOf } from '../../../tracing/boxes';
import { USEFUL_PIXELS_PER_M, WallFinder } from '../../../tracing/pixels';
import { mendingOf } from '../picture/answers';
import type { ImportOptions } from '../types';
import type { Page, Rendering } from './page';
import { planAreaOf, type PlanArea } from './plan-area';

const THUMBNAIL_PIXELS = 1000;
/** A crop is drawn anew where that makes it this much finer. */
const WORTH_REDRAWING = 1.4;
/** The share of the progress. */
const DRAWING = 0.25;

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
    return page.render(
      box,
      density,
      page.objects.filter(({ kind }) => kind !== 'text'),
    );
  }
}

/** Finer than the finder looks: PDFium widens a hairline to a whole pixel, which would pass for a wall. */
function pixelsPerMm(box: Bounds, metresPerMm: number): number {
  return Math.min(USEFUL_PIXELS_PER_M * metresPerMm, Math.sqrt(LIMITS.renderedPixels / areaOf(box)));
}
