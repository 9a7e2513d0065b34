// The way from a drawing, a PDF or a picture to the floors of a plan.
import { InputError, partOf, throwIfCancelled, type Control } from '../../../base';
import { isInside, type Bounds } from '../../../plan/geometry';
import type { Floor, Structure } from '../../../plan/plan';
import { mappedBox } from '../../../tracing/boxes';
import { partsOf } from '../dxf/parts';
import type { ImportDraft } from '../import-draft';
import { flagHint } from '../options';
import type { DrawingPart, ImportOptions } from '../types';
import { inMetres, onSheet, type Label, type SheetReader, type TracedPage } from './reader';
import { addPictures, addStoreys } from './storeys';

/** The share of a page's progress. */
export const TRACING = 0.9;

/** In the metres of `TracedPage.structures`. */
export interface FloorPlan {
  title?: string;
  structures: Structure[];
  labels: Label[];
  /** How it was read. */
  traced: TracedPage;
}

export interface SheetPage {
  reader: SheetReader;
  number: number;
  traced: TracedPage;
  /** Empty where it shows one plan. */
  parts: DrawingPart[];
}

/** `below` are the floors of a plan that is added to. */
export function importSheets(
  reader: SheetReader,
  draft: ImportDraft,
  control: Control,
  below: Floor[] = [],
): void {
  const storeys = addStoreys(draft, plansOf(reader, draft, control), below);
  addPictures(draft, storeys, reader.format === 'picture' ? draft.options.picturePath : undefined);
}

export function plansOf(reader: SheetReader, draft: ImportDraft, control: Control): FloorPlan[] {
  const numbers = chosenPages(reader, draft.options);
  return numbers.flatMap((number, index) => {
    const share = partOf(control, index / numbers.length, (index + 1) / numbers.length);
    try {
      const page = readPage(reader, number, draft.options, partOf(share, 0, TRACING));
      return takePage(page, draft, partOf(share, TRACING, 1));
    } catch (error) {
      if (!(error instanceof InputError) || reader.pages.length === 1) throw error;
      throw new InputError(`Page ${number}: ${error.message}`, error.place);
    }
  });
}

/** Returns the page's plans, and notes in the draft how they were read. */
export function takePage(page: SheetPage, draft: ImportDraft, control: Control): FloorPlan[] {
  const { reader, number, traced } = page;
  const { options } = draft;
  const several = (options.pages?.length ?? 0) > 1;
  if (several && options.floors?.length)
    throw new InputError(
      `Floors come from several pages${flagHint(options, '--page')} or from the parts of one${flagHint(options, '--floors')}, not both.`,
    );
  if (traced.metresPerUnit === undefined) throw noScale(page, options);
  throwIfCancelled(control);
  control.progress(0, 'Following the building');
  const plans = plansOn(page, options);
  const { facts, warnings, leftOut } = traced;
  const about = (phrase: string): string => (several ? `Page ${number}: ${phrase}` : phrase);
  if (reader.pages.length > 1 && !several) draft.facts.push(`page ${number} of ${reader.pages.length}`);
  for (const fact of facts) draft.facts.push(about(fact));
  for (const warning of [...warnings, ...unchosen(page, options)]) draft.warn(about(warning));
  draft.leftOut.addAll(leftOut);
  if (options.floors?.length || typeof options.crop === 'number')
    draft.leftOut.add('other plan(s) on the sheet', page.parts.length - plans.length);
  return plans;
}

function noScale({ reader, traced }: SheetPage, options: ImportOptions): InputError {
  const question =
    reader.format === 'pdf'
      ? `The sheet's scale is not known. Give it${flagHint(options, '--scale 1:100')}, or the real width of the whole page${flagHint(options, '--width 80m')}.`
      : `A picture has no scale. Say how wide all of it is in reality${flagHint(options, '--width 40m')}.`;
  return new InputError([question, ...traced.warnings].join(' '));
}

/** What else the file offers, where the user has not chosen. */
function unchosen({ reader, number, parts }: SheetPage, options: ImportOptions): string[] {
  const others = reader.pages.flatMap((page) =>
    page.showsPlan && page.number !== number ? page.number : [],
  );
  const choices = parts.map(
    (part) => `${part.number} is ${part.description}${flagHint(options, `--crop ${part.number}`)}`,
  );
  return [
    !options.pages?.length &&
      others.length > 0 &&
      `Only page ${number} was taken, and there seem to be plans on others: ${others.join(', ')}. Choose one${flagHint(options, `--page ${others[0]}`)}, or several as floors, lowest first${flagHint(options, `--page ${number},${others[0]}`)}.`,
    options.crop === undefined &&
      !options.floors?.length &&
      parts.length > 0 &&
      `The sheet seems to hold ${parts.length} plans side by side, and all were taken: ${choices.join('; ')}. Pick one, or stack them as floors, lowest first${flagHint(options, `--floors ${parts[0].number},${parts[1].number}`)}.`,
  ].filter((warning) => warning !== false);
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
  return { reader, number, traced, parts: traced.drawing?.parts ?? partsAmongWalls(traced, options) };
}

/** The floors that the options pick from a page. Throws if one has no walls. */
function plansOn({ reader, number, traced, parts }: SheetPage, options: ImportOptions): FloorPlan[] {
  const { title } = reader.pages[number - 1];
  const { floors, crop } = options;
  const whole = { title, structures: traced.structures, labels: labelsOf(traced), traced };
  const numbers = floors?.length ? floors : typeof crop === 'number' ? [crop] : [];
  const isWhole = numbers.length === 0 || (parts.length === 0 && numbers.every((number) => number === 1));
  if (whole.structures.length === 0) throw noWalls(traced, options);
  if (isWhole) return [whole];
  const partNumbered = (number: number): DrawingPart | undefined =>
    parts.find((part) => part.number === number);
  if (traced.drawing && !floors?.length) return [{ ...whole, title: partNumbered(numbers[0])?.title }];
  return numbers.map((number) => {
    const part = partNumbered(number);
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

function partsAmongWalls(traced: TracedPage, { planUnits }: ImportOptions): DrawingPart[] {
  const parts = partsOf(traced.structures, labelsOf(traced), 1, planUnits);
  if (parts.length < 2) return [];
  return parts.map((part) => ({
    ...part,
    bounds: mappedBox(part.bounds, (corner) => onSheet(traced, corner)),
  }));
}
