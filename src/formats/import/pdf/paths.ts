import { applyToPoint, type Matrix } from 'transformation-matrix';
import { cached, rounded } from '../../../base';
import { distance, pointAlong } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import { clipToBox, clipToRings, type Clip } from '../sheets/clip';
import type { Page, PageObject } from './page';

/** A line on the sheet, as far as it shows. */
export interface Path {
  points: Point[];
  /** '' is none. */
  layer: string;
  /** Such as `line #000000 0.35 mm` or `fill #808080`. */
  pen: string;
  /** Absent for the edge of a fill. */
  widthMm?: number;
}

const [CURVE, MOVE] = [1, 2];
const CHORDS_PER_CURVE = 8;
const SHORTEST_CHORD_MM = 0.45;
const WHITE = '#ffffff';
export const MOST_POINTS = 2_000_000;

/** Undefined where they have more than `MOST_POINTS`. */
export function pathsOf(page: Page, shown: Map<PageObject, string>): Path[] | undefined {
  const { api } = page.pdfium;
  const clipsOf = clipReader(page);
  const paths: Path[] = [];
  let count = 0;
  for (const [object, layer] of shown) {
    if (object.kind !== 'path') continue;
    const { handle } = object;
    const matrix = page.matrixOf(object);
    const pen = penOf(page, handle, matrix);
    if (!pen) continue;
    const segments = api.FPDFPath_CountSegments(handle);
    if (count + segments > MOST_POINTS) return undefined;
    const lines = linesOf(page, segments, (at) => api.FPDFPath_GetPathSegment(handle, at), matrix);
    if (pen.widthMm === undefined) lines.forEach(close);
    for (const points of clipsOf(object).reduce((parts, clip) => parts.flatMap(clip), lines.map(steadied))) {
      paths.push({ points, layer, ...pen });
      count += points.length;
    }
  }
  return paths;
}

/** Undefined for a white or transparent path, which only hides others. */
function penOf({ pdfium }: Page, handle: number, matrix: Matrix): Pick<Path, 'pen' | 'widthMm'> | undefined {
  const { api, out } = pdfium;
  const colour = (get: (...values: number[]) => number): string => {
    if (!get(handle, out, out + 4, out + 8, out + 12)) return 'pattern';
    const rgb = (pdfium.integer(0) << 16) | (pdfium.integer(1) << 8) | pdfium.integer(2);
    return pdfium.integer(3) === 0 ? WHITE : `#${rgb.toString(16).padStart(6, '0')}`;
  };
  api.FPDFPath_GetDrawMode(handle, out, out + 4);
  const [filled, stroked] = [pdfium.integer(0), pdfium.integer(1)];
  const line = stroked ? colour(api.FPDFPageObj_GetStrokeColor) : WHITE;
  if (line === WHITE) {
    const fill = filled ? colour(api.FPDFPageObj_GetFillColor) : WHITE;
    return fill === WHITE ? undefined : { pen: `fill ${fill}` };
  }
  api.FPDFPageObj_GetStrokeWidth(handle, out);
  const enlargement = Math.sqrt(Math.abs(matrix.a * matrix.d - matrix.b * matrix.c));
  const widthMm = rounded(pdfium.float(0) * enlargement, 2);
  const style = api.FPDFPageObj_GetDashCount(handle) > 0 ? 'dashes' : 'line';
  return { pen: `${style} ${line} ${widthMm} mm`, widthMm };
}

function linesOf(
  { pdfium }: Page,
  count: number,
  segmentAt: (at: number) => number,
  matrix: Matrix,
): Point[][] {
  const { api, out } = pdfium;
  const lines: Point[][] = [];
  let controls: Point[] = [];
  for (let at = 0; at < count; at++) {
    const segment = segmentAt(at);
    api.FPDFPathSegment_GetPoint(segment, out, out + 4);
    const point = applyToPoint(matrix, { x: pdfium.float(0), y: pdfium.float(1) });
    if (!Number.isFinite(point.x + point.y)) return [];
    const type = api.FPDFPathSegment_GetType(segment);
    const line = lines.at(-1);
    if (type === MOVE || !line) lines.push([point]);
    else if (type !== CURVE) line.push(point);
    else if (controls.push(point) === 3) {
      line.push(...chords([line[line.length - 1], ...controls]));
      controls = [];
    }
    if (api.FPDFPathSegment_GetClose(segment)) close(lines[lines.length - 1]);
  }
  return lines.filter(({ length }) => length > 1);
}

/** Printer drivers draw a curve in steps so short that rounding makes them zigzag. Fewer of them follow it. */
function steadied(line: Point[]): Point[] {
  let last = line[0];
  return line.filter((point, at) => {
    const neighbours = [line[at - 1], line[at + 1]];
    const between = neighbours.every((other) => other && distance(other, point) < SHORTEST_CHORD_MM / 2);
    if (between && distance(last, point) < SHORTEST_CHORD_MM) return false;
    last = point;
    return true;
  });
}

function close(line: Point[]): void {
  if (distance(line[0], line[line.length - 1]) > 0) line.push(line[0]);
}

/** The ends of the chords of a Bézier curve. Those of small print need be few. */
function chords(curve: Point[]): Point[] {
  const count = distance(curve[0], curve[3]) < 1 ? 2 : CHORDS_PER_CURVE;
  return Array.from({ length: count }, (_, step) => {
    let points = curve;
    while (points.length > 1)
      points = points.slice(1).map((to, at) => pointAlong(points[at], to, (step + 1) / count));
    return points[0];
  });
}

/** Gives all that clips an object: its own clipping paths, those of its forms, and the page. */
function clipReader(page: Page): (object: PageObject) => Clip[] {
  const { api } = page.pdfium;
  const toPage = clipToBox(page.frame);
  // Objects under one clipping path share its segments.
  const known = new Map<number, Clip>();
  return function clipsOf({ handle, toSheet, form }): Clip[] {
    const path = api.FPDFPageObj_GetClipPath(handle);
    const own = Array.from({ length: api.FPDFClipPath_CountPaths(path) }, (_, index) => {
      const segmentAt = (at: number): number => api.FPDFClipPath_GetPathSegment(path, index, at);
      return cached(known, segmentAt(0), () =>
        clipToRings(linesOf(page, api.FPDFClipPath_CountPathSegments(path, index), segmentAt, toSheet)),
      );
    });
    return [...own, ...(form ? clipsOf(form) : [toPage])];
  };
}
