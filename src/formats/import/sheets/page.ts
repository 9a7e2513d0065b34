// One page of a source, as the plans of one or more floors.
import { partOf, type Control } from '../../../base/control';
import { InputError } from '../../../base/input-error';
import { boundsOf, isInside, rectangle, type Bounds } from '../../../plan/geometry';
import type { Point, Structure } from '../../../plan/plan';
import { partsOf } from '../dxf/parts';
import type { Label, Source, Traced } from '../source';
import type { DrawingPart, ImportOptions } from '../types';

/** In the metres of `Traced.structures`. */
export interface FloorPlan {
  title?: string;
  structures: Structure[];
  labels: Label[];
  /** How it was read. */
  traced: Traced;
}

export interface Page {
  number: number;
  traced: Traced;
  /** Empty where it shows one plan. */
  parts: DrawingPart[];
}

export function inMetres(traced: Traced, { x, y }: Point): Point {
  const metres = traced.metresPerUnit ?? 1;
  return { x: x * metres, y: (traced.yDown ? traced.frame.maxY - y : y) * metres };
}

export function onSheet(traced: Traced, { x, y }: Point): Point {
  const metres = traced.metresPerUnit ?? 1;
  return { x: x / metres, y: traced.yDown ? traced.frame.maxY - y / metres : y / metres };
}

/** Those that an import takes, lowest floor first. */
export function chosenPages({ pages }: Source, options: ImportOptions): number[] {
  const chosen = options.pages?.length
    ? options.pages
    : [(pages.find(({ showsPlan }) => showsPlan) ?? pages[0]).number];
  const missing = chosen.find((number) => !pages[number - 1]);
  if (missing === undefined) return chosen;
  const range = pages.length > 1 ? `Its pages are numbered 1 to ${pages.length}` : 'It has just one';
  throw new InputError(`The file has no page ${missing}. ${range} (--page).`);
}

/** All of the page, or what lies in the crop if that is a box. */
export function readPage(source: Source, number: number, options: ImportOptions, control: Control): Page {
  const crop = typeof options.crop === 'number' ? undefined : options.crop;
  const traced = source.trace(number, { ...options, crop }, control);
  return { number, traced, parts: traced.drawing?.parts ?? partsAmongWalls(traced) };
}

/** Each has walls. */
export function plansOn(source: Source, page: Page, options: ImportOptions, control: Control): FloorPlan[] {
  const { traced, parts } = page;
  const { floors, crop } = options;
  const numbers = floors?.length ? floors : typeof crop === 'number' ? [crop] : [];
  const whole = { title: source.pages[page.number - 1].title, ...contentsOf(traced) };
  if (numbers.length === 0 || (parts.length === 0 && numbers.every((number) => number === 1))) return [whole];
  return numbers.map((number, index) => {
    const part = parts[number - 1];
    if (!part) {
      const range = parts.length > 0 ? `Its parts are numbered 1 to ${parts.length}` : 'It shows one plan';
      throw new InputError(`The sheet has no part ${number}. ${range}.`);
    }
    const { title, bounds } = part;
    if (!traced.drawing) return { ...whole, title, structures: within(traced, bounds) };
    // A drawing's lines say more than its walls: its units, for one, are judged part by part.
    const share = partOf(control, index / numbers.length, (index + 1) / numbers.length);
    return { title, ...contentsOf(source.trace(page.number, { ...options, crop: number }, share)) };
  });
}

function contentsOf(traced: Traced): FloorPlan {
  const { structures, drawing, fromPixels, warnings } = traced;
  if (structures.length > 0) return { structures, labels: labelsOf(traced), traced };
  if (drawing && warnings.length > 0) throw new InputError(warnings[0]);
  const remedy = fromPixels ? 'raise the sensitivity (--sensitivity)' : 'choose other layers (--layers)';
  throw new InputError(`No walls were found. Check the scale and the crop, or ${remedy}.`);
}

function labelsOf(traced: Traced): Label[] {
  return traced.labels.map(({ text, at }) => ({ text, at: inMetres(traced, at) }));
}

function within(traced: Traced, bounds: Bounds): Structure[] {
  const box = mapped(bounds, (corner) => inMetres(traced, corner));
  return traced.structures.filter(({ points }) => points.every((point) => isInside(box, point)));
}

function partsAmongWalls(traced: Traced): DrawingPart[] {
  const parts = partsOf(traced.structures, labelsOf(traced), 1);
  if (parts.length < 2) return [];
  return parts.map((part) => ({ ...part, bounds: mapped(part.bounds, (corner) => onSheet(traced, corner)) }));
}

export function mapped(bounds: Bounds, place: (corner: Point) => Point): Bounds {
  return boundsOf(rectangle(bounds).map(place)) ?? bounds;
}
