import { partOf, type Control } from '../../../base/control';
import { InputError } from '../../../base/input-error';
import type { Point } from '../../../plan/plan';
import type { Draft } from '../draft';
import { finish } from '../finish';
import type { Source } from '../source';
import type { ImportInput, ImportOptions, Review } from '../types';
import { chosenPages, onSheet, readPage, type Page } from './page';
import { takePage, TRACING } from './sheets';
import { addStoreys } from './storeys';

type Outcome = Pick<Review, 'structures' | 'courtyards' | 'doubtful' | 'summary' | 'problem'>;

export function review(
  source: Source,
  { options, page: asked, knownBackdropKey }: ImportInput<'review'>,
  draft: Draft,
  control: Control,
): Review {
  const [number] = chosenPages(source, asked === undefined ? options : { ...options, pages: [asked] });
  let page: Page | undefined;
  let outcome: Outcome;
  try {
    page = readPage(source, number, options, partOf(control, 0, TRACING));
    outcome = outcomeOf(source, page, options, draft, partOf(control, TRACING, 1));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const summary = { taken: [], leftOut: [], warnings: [] };
    outcome = { structures: [], courtyards: [], doubtful: [], summary, problem: error.message };
    // The sheet must still be shown, for the answers to be mended on it. If that fails too, it is the file's fault.
    const { units, widthM, scale, hidesFlags } = options;
    page ??= readPage(source, number, { units, widthM, scale, hidesFlags }, control);
  }
  const { frame, yDown, metresPerUnit, fromPixels, layers, drawing } = page.traced;
  const backdropKey = [number, ...Object.values(frame)].join(' ');
  return {
    format: source.format,
    pages: source.pages,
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

function outcomeOf(
  source: Source,
  page: Page,
  options: ImportOptions,
  draft: Draft,
  control: Control,
): Outcome {
  const storeys = addStoreys(draft, takePage(source, page, options, draft, control), [], options);
  const outcome: Outcome = {
    structures: [],
    courtyards: [],
    doubtful: [],
    summary: finish(draft, '', options).summary,
  };
  for (const { floor, plan, shift, doubts } of storeys) {
    const back = (points: Point[]): Point[] =>
      points.map(({ x, y }) => onSheet(plan.traced, { x: x - shift.x, y: y - shift.y }));
    for (const each of floor.structures) outcome.structures.push({ ...each, points: back(each.points) });
    for (const { polygon } of floor.zones) outcome.courtyards.push(back(polygon));
    outcome.doubtful = [...outcome.doubtful, ...back(doubts.flatMap(({ places }) => places))];
  }
  return outcome;
}
