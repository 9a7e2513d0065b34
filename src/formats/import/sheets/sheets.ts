// The way from a drawing, a PDF or a picture to the floors of a plan.
import { InputError, partOf, throwIfCancelled, type Control } from '../../../base';
import type { Floor } from '../../../plan/plan';
import type { ImportDraft } from '../import-draft';
import { flagHint } from '../options';
import type { ImportOptions, SheetFormat } from '../types';
import { chosenPages, plansOn, readPage, type FloorPlan, type SheetPage } from './page';
import type { SheetReader } from './reader';
import { addPictures, addStoreys } from './storeys';

/** The share of a page's progress. */
export const TRACING = 0.9;

/** `below` are the floors of a plan that is added to. */
export function importSheets(
  reader: SheetReader,
  options: ImportOptions,
  draft: ImportDraft,
  control: Control,
  below: Floor[] = [],
): void {
  const storeys = addStoreys(draft, plansOf(reader, options, draft, control), below, options);
  addPictures(draft, storeys, reader.format === 'picture' ? options.picturePath : undefined);
}

export function plansOf(
  reader: SheetReader,
  options: ImportOptions,
  draft: ImportDraft,
  control: Control,
): FloorPlan[] {
  const numbers = chosenPages(reader, options);
  return numbers.flatMap((number, index) => {
    const share = partOf(control, index / numbers.length, (index + 1) / numbers.length);
    try {
      const page = readPage(reader, number, options, partOf(share, 0, TRACING));
      return takePage(reader, page, options, draft, partOf(share, TRACING, 1));
    } catch (error) {
      if (!(error instanceof InputError) || reader.pages.length === 1) throw error;
      throw new InputError(`Page ${number}: ${error.message}`, error.place);
    }
  });
}

/** Returns the page's plans, and notes in the draft how they were read. */
export function takePage(
  reader: SheetReader,
  page: SheetPage,
  options: ImportOptions,
  draft: ImportDraft,
  control: Control,
): FloorPlan[] {
  const several = (options.pages?.length ?? 0) > 1;
  if (several && options.floors?.length)
    throw new InputError(
      `Floors come from several pages${flagHint(options, '--page')} or from the parts of one${flagHint(options, '--floors')}, not both.`,
    );
  if (page.traced.metresPerUnit === undefined) throw noScale(reader.format, page, options);
  throwIfCancelled(control);
  control.progress(0, 'Following the building');
  const plans = plansOn(page, options);
  const { facts, warnings, leftOut } = page.traced;
  const about = (phrase: string): string => (several ? `Page ${page.number}: ${phrase}` : phrase);
  if (reader.pages.length > 1 && !several) draft.facts.push(`page ${page.number} of ${reader.pages.length}`);
  for (const fact of facts) draft.facts.push(about(fact));
  for (const warning of [...warnings, ...unchosen(reader, page, options)]) draft.warn(about(warning));
  draft.leftOut.addAll(leftOut);
  if (options.floors?.length || typeof options.crop === 'number')
    draft.leftOut.add('other plan(s) on the sheet', page.parts.length - plans.length);
  return plans;
}

function noScale(format: SheetFormat, { traced }: SheetPage, options: ImportOptions): InputError {
  const question =
    format === 'pdf'
      ? `The sheet's scale is not known. Give it${flagHint(options, '--scale 1:100')}, or the real width of the whole page${flagHint(options, '--width 80m')}.`
      : `A picture has no scale. Say how wide all of it is in reality${flagHint(options, '--width 40m')}.`;
  return new InputError([question, ...traced.warnings].join(' '));
}

/** What else the file offers, where the user has not chosen. */
function unchosen({ pages }: SheetReader, { number, parts }: SheetPage, options: ImportOptions): string[] {
  const others = pages.filter((page) => page.showsPlan && page.number !== number).map((page) => page.number);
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
