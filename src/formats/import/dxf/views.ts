// What else a sheet shows beside its plans: sections, elevations, a frame, forgotten lines.
import { sum, type PlanUnits, type Tally } from '../../../base';
import {
  centreOf,
  edgesOf,
  isInside,
  longerSide,
  padded,
  rectangle,
  type Bounds,
} from '../../../plan/geometry';
import { boxOf, extentOf, gapBetween, sidesOf } from '../../../tracing/boxes';
import { clustersOf } from '../../../tracing/clusters';
import { isSmallCurve } from '../../../tracing/clutter';
import { isPlainSwing } from '../../../tracing/door-swings';
import type { DrawnLine } from '../../../tracing/drawn-lines';
import type { Label } from '../sheets/reader';
import type { DrawingPart } from '../types';
import { partsOf } from './parts';
import { scaled } from './strokes';

/** The lines of the plans alone. */
export interface Plans {
  lines: DrawnLine[];
  /** Also where there is just one. */
  parts: DrawingPart[];
  /** Sections and elevations. They are numbered with the parts, so that a number does not depend on that guess. */
  views: DrawingPart[];
}

const VIEW_TITLE =
  /\b(section|elevation|schnitt|ansicht|coupe|fa[cç]ade|sezione|prospetto|secci[oó]n|alzado)\b|разрез|фасад|立面|剖面|断面/i;
/** With fewer in the plan, another part's lack of doors tells nothing. */
const TELLING_DOORS = 3;
const CLEAR_M = 1;

/** `metres` is the length of a drawing unit. */
export function plansAmong(
  all: DrawnLine[],
  labels: Label[],
  metres: number,
  leftOut: Tally,
  units?: PlanUnits,
): Plans {
  const large = all.filter((line) => !line.mixed || !isSmallCurve(line, metres));
  const unframed = withoutFrame(large, metres);
  leftOut.add("line(s) of the sheet's frame", large.length - unframed.length);
  const attached = withoutLoneOpenings(unframed, metres);
  leftOut.add('line(s) of doors and windows away from all walls', unframed.length - attached.length);

  const found = partsOf(attached.filter(isTelling), labels, metres, units);
  const views = found.length > 1 ? viewsAmong(found, attached, labels, metres) : [];
  const rest = attached.filter((line) => !views.some(({ bounds }) => isInside(bounds, line.points[0])));
  const parts = found.filter((part) => !views.includes(part));

  // A forgotten line far from the building would stretch the floor out to it.
  const lines = rest.filter((line) => {
    const extent = boxOf(line.points);
    return parts.some(
      ({ bounds }) => gapBetween(bounds, extent) <= (line.mixed ? 0 : 3 * longerSide(bounds)),
    );
  });
  leftOut.add('stray line(s) far from the building', rest.length - lines.length);
  return { lines, parts, views };
}

/** Most lines of a mixed layer of doors or windows are neither, so they say nothing of the building's size. */
export function isTelling({ kind, mixed }: DrawnLine): boolean {
  return kind === 'wall' || !mixed;
}

/** The windows of an elevation lie on the same layer as those of the plan, but are boxes where those are lines. */
function withoutLoneOpenings(lines: DrawnLine[], metres: number): DrawnLine[] {
  const walls = lines.filter(({ kind }) => kind === 'wall');
  const whole = extentOf(walls);
  const openings = lines.filter(({ kind, mixed }) => kind !== 'wall' && !mixed);
  if (walls.length === 0) return lines;
  const reach = (2 * CLEAR_M) / metres;
  const lone = clustersOf(openings, reach)
    .map(({ bounds }) => bounds)
    .filter((box) => Math.min(...sidesOf(box)) * metres > CLEAR_M / 2 && gapBetween(whole, box) > reach);
  return lines.filter(({ kind, points }) => kind === 'wall' || !lone.some((box) => isInside(box, points[0])));
}

/** Only a plan shows the swings of doors. A part without them is still a floor if it has the size of one. */
function viewsAmong(
  parts: DrawingPart[],
  lines: DrawnLine[],
  labels: Label[],
  metres: number,
): DrawingPart[] {
  const swings = lines.filter((line) => line.centre && isPlainSwing(scaled(line, metres)));
  const doors = parts.map(({ bounds }) => swings.filter(({ points }) => isInside(bounds, points[0])).length);
  const most = Math.max(...doors);
  const plans = parts.filter((_, at) => doors[at] > most / 20);
  const titles = labels.filter(({ text }) => text.length <= 40 && VIEW_TITLE.test(text));
  const views = parts.filter((part) => {
    if (plans.includes(part) || plans.some(({ bounds }) => isLike(bounds, part.bounds))) return false;
    const gapTo = ({ at }: Label, { bounds }: DrawingPart): number => gapBetween(bounds, boxOf([at]));
    const titled = titles.some(
      (label) =>
        gapTo(label, part) < longerSide(part.bounds) / 3 &&
        parts.every((other) => gapTo(label, part) <= gapTo(label, other)),
    );
    const [width, depth] = sidesOf(part.bounds);
    return (titled && !part.title) || (most >= TELLING_DOORS && (!part.title || width > 3 * depth));
  });
  return views.length < parts.length ? views : [];
}

function isLike(a: Bounds, b: Bounds): boolean {
  return sidesOf(a).every((side, axis) => Math.abs(sidesOf(b)[axis] / side - 1) < 0.15);
}

/** A frame is a box of single lines on a mixed layer, clear of most else. Its title block goes with it. */
function withoutFrame(lines: DrawnLine[], metres: number): DrawnLine[] {
  if (!lines.some(({ kind, mixed }) => mixed && kind === 'wall')) return lines;
  const sheet = extentOf(lines.filter(isTelling));
  const inner = padded(sheet, -longerSide(sheet) / 25);
  const sides = sidesOf(sheet);
  const sidesAlong = ({ points, mixed }: DrawnLine): number[] =>
    edgesOf(mixed ? points : [], false).flatMap((edge) => {
      const box = boxOf(edge);
      const long = sidesOf(box).findIndex((side, axis) => side > 0.9 * sides[axis]);
      return long >= 0 && !isInside(inner, centreOf(box)) ? [long] : [];
    });
  const border = new Set(lines.filter((line) => sidesAlong(line).length > 0));
  const axes = [...border].flatMap(sidesAlong);
  if ([0, 1].some((axis) => axes.filter((one) => one === axis).length < 2)) return lines;

  const rest = lines.filter((line) => !border.has(line));
  const clusters = clustersOf(rest.filter(isTelling), CLEAR_M / metres);
  const clear = clusters.filter(({ bounds }) => rectangle(bounds).every((corner) => isInside(inner, corner)));
  // The outer wall of an open floor is a box too, but has more length than the core inside it.
  const clearLength = sum(clear.map(({ length }) => length));
  const borderLength = sum(axes.map((axis) => sides[axis]));
  if (clearLength < Math.max(borderLength, 0.6 * sum(clusters.map(({ length }) => length)))) return lines;
  return rest.filter(({ points }) =>
    clear.some(({ bounds }) => isInside(padded(bounds, CLEAR_M / metres), points[0])),
  );
}
