// One page of a drawing, a PDF or a picture, as the plans of one or more floors.
import { InputError, type Control } from '../../../base';
import { isInside, type Bounds } from '../../../plan/geometry';
import type { Point, Structure } from '../../../plan/plan';
import { mappedBox } from '../../../tracing/boxes';
import { partsOf } from '../dxf/parts';
import { flagHint } from '../options';
import type { DrawingPart, ImportOptions } from '../types';
import type { Label, SheetReader, TracedPage } from './reader';

/** In the metres of `TracedPage.structures`. */
export interface FloorPlan {
  title?: string;
  structures: Structure[];
  labels: Label[];
  /** How it was read. */
  traced: TracedPage;
}

export interface SheetPage {
  number: number;
  title?: string;
  traced: TracedPage;
  /** Empty where it shows one plan. */
  parts: DrawingPart[];
}

export function inMetres(traced: TracedPage, { x, y }: Point): Point {
  const metres = traced.metresPerUnit ?? 1;
  return { x: x * metres, y: (traced.yDown ? traced.frame.maxY - y : y) * metres };
}

export function onSheet(traced: TracedPage, { x, y }: Point): Point {
  const metres = traced.metresPerUnit ?? 1;
  return { x: x / metres, y: traced.yDown ? traced.frame.maxY - y / metres : y / metres };
}

/** The pages that an import takes, lowest floor first. */
export function chosenPages({ pages }: SheetReader, options: ImportOptions): number[] {
  const chosen = options.pages?.length
    ? options.pages
    : [(pages.find(({ showsPlan }) => showsPlan) ?? pages[0]).number];
  const missing = chosen.find((number) => !pages[number - 1]);
  if (missing === undefined) return chosen;
  const range = pages.length > 1 ? `Its pages are numbered 1 to ${pages.length}` : 'It has just one';
  throw new InputError(`The file has no page ${missing}. ${range}${flagHint(options, '--page')}.`);
}

/** A DXF is cropped to a part before tracing. On other sheets, parts are only found among the traced walls. */
export function readPage(
  reader: SheetReader,
  number: number,
  options: ImportOptions,
  control: Control,
): SheetPage {
  const isCutLater = typeof options.crop === 'number' && (reader.format !== 'dxf' || options.floors?.length);
  const traced = reader.trace(number, isCutLater ? { ...options, crop: undefined } : options, control);
  const { title } = reader.pages[number - 1];
  return { number, title, traced, parts: traced.drawing?.parts ?? partsAmongWalls(traced) };
}

/** The floors that the options pick from a page. Throws if one has no walls. */
export function plansOn({ title, traced, parts }: SheetPage, options: ImportOptions): FloorPlan[] {
  const { floors, crop } = options;
  const whole = { title, structures: traced.structures, labels: labelsOf(traced), traced };
  const numbers = floors?.length ? floors : typeof crop === 'number' ? [crop] : [];
  const isWhole = numbers.length === 0 || (parts.length === 0 && numbers.every((number) => number === 1));
  if (whole.structures.length === 0) throw noWalls(traced, options);
  if (isWhole) return [whole];
  const partOf = (number: number): DrawingPart | undefined => parts.find((part) => part.number === number);
  if (traced.drawing && !floors?.length) return [{ ...whole, title: partOf(numbers[0])?.title }];
  return numbers.map((number) => {
    const part = partOf(number);
    if (!part) {
      const range =
        parts.length > 0 ? `Choose from ${parts.map((each) => each.number).join(', ')}` : 'It shows one plan';
      throw new InputError(`The sheet has no part ${number}. ${range}.`);
    }
    const structures = within(traced, part.bounds);
    if (structures.length === 0)
      throw new InputError(`Part ${number} has no walls. Check the crop${flagHint(options, '--crop')}.`);
    return { ...whole, title: part.title, structures };
  });
}

function noWalls({ drawing, fromPixels, warnings }: TracedPage, options: ImportOptions): InputError {
  if (drawing && warnings.length > 0) return new InputError(warnings[0]);
  const remedy = fromPixels
    ? `raise the sensitivity${flagHint(options, '--sensitivity')}`
    : `choose other layers${flagHint(options, '--layers')}`;
  return new InputError(
    [`No walls were found. Check the scale and the crop, or ${remedy}.`, ...warnings].join(' '),
  );
}

function labelsOf(traced: TracedPage): Label[] {
  return traced.labels.map(({ text, at }) => ({ text, at: inMetres(traced, at) }));
}

function within(traced: TracedPage, bounds: Bounds): Structure[] {
  const box = mappedBox(bounds, (corner) => inMetres(traced, corner));
  return traced.structures.filter(({ points }) => points.every((point) => isInside(box, point)));
}

function partsAmongWalls(traced: TracedPage): DrawingPart[] {
  const parts = partsOf(traced.structures, labelsOf(traced), 1);
  if (parts.length < 2) return [];
  return parts.map((part) => ({
    ...part,
    bounds: mappedBox(part.bounds, (corner) => onSheet(traced, corner)),
  }));
}
