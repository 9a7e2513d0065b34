import { InputError, partOf, type Control } from '../../../base';
import type { Point } from '../../../plan/plan';
import { finish } from '../finish';
import type { ImportDraft } from '../import-draft';
import type { ImportInput, Review } from '../types';
import { onSheet, type SheetReader } from './reader';
import { chosenPages, readPage, takePage, TRACING, type SheetPage } from './sheets';
import { addStoreys } from './storeys';

type Outcome = Pick<Review, 'structures' | 'courtyards' | 'doubtful' | 'summary' | 'problem'>;

export function review(
  reader: SheetReader,
  { options, page: asked, knownBackdropKey }: ImportInput<'review'>,
  draft: ImportDraft,
  control: Control,
): Review {
  const [number] = chosenPages(reader, asked === undefined ? options : { ...options, pages: [asked] });
  let page: SheetPage | undefined;
  let outcome: Outcome;
  try {
    page = readPage(reader, number, options, partOf(control, 0, TRACING));
    outcome = outcomeOf(page, draft, partOf(control, TRACING, 1));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const summary = { taken: [], leftOut: [], warnings: [] };
    outcome = { structures: [], courtyards: [], doubtful: [], summary, problem: error.message };
    // The sheet is still shown, so that the user can correct the options on it. If that fails too, the file is at fault.
    const { units, widthM, scale, planUnits, hidesFlags } = options;
    page ??= readPage(reader, number, { units, widthM, scale, planUnits, hidesFlags }, control);
  }
  const { frame, yDown, metresPerUnit, fromPixels, layers, drawing } = page.traced;
  const backdropKey = [number, ...Object.values(frame)].join(' ');
  return {
    format: reader.format,
    pages: reader.pages,
    page: number,
    frame,
    yDown,
    backdrop: backdropKey === knownBackdropKey ? undefined : page.traced.backdrop(),
    backdropKey,
    metresPerUnit,
    fromPixels,
    layers,
    drawing,
    parts: page.parts,
    ...outcome,
  };
}

function outcomeOf(page: SheetPage, draft: ImportDraft, control: Control): Outcome {
  const storeys = addStoreys(draft, takePage(page, draft, control), []);
  const outcome: Outcome = { structures: [], courtyards: [], doubtful: [], summary: finish(draft).summary };
  for (const { floor, plan, shift, doubts } of storeys) {
    const back = (points: Point[]): Point[] =>
      points.map(({ x, y }) => onSheet(plan.traced, { x: x - shift.x, y: y - shift.y }));
    for (const each of floor.structures) outcome.structures.push({ ...each, points: back(each.points) });
    for (const { polygon } of floor.zones) outcome.courtyards.push(back(polygon));
    outcome.doubtful = [...outcome.doubtful, ...back(doubts.flatMap(({ places }) => places))];
  }
  return outcome;
}
