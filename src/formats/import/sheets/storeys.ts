// The plans of floors become the storeys of one building.
import { formatLength, InputError, LIMITS, rounded } from '../../../base';
import { DEFAULTS } from '../../../plan/defaults';
import { longerSide } from '../../../plan/geometry';
import type { Floor, Point, Structure } from '../../../plan/plan';
import { extentOf, mappedBox, sidesOf } from '../../../tracing/boxes';
import { alignment } from '../../../tracing/building/alignment';
import { buildingOf } from '../../../tracing/building/outline';
import { outlineThrough } from '../../../tracing/chains';
import { doubtsAbout, type Doubt } from '../../../tracing/doubts';
import type { ImportDraft } from '../import-draft';
import { flagHint } from '../options';
import type { ImportOptions } from '../types';
import { pointText, sizeText } from '../wording';
import { inMetres, type Label, type TracedPage } from './reader';
import type { FloorPlan } from './sheets';

/** A floor of the draft, and how far its plan was moved to make it. */
export interface StackedFloor {
  floor: Floor;
  plan: FloorPlan;
  shift: Point;
  doubts: Doubt[];
}

/** A drawing on a national grid gets a new origin; one nearer than this keeps its own, so that floors line up. */
const FARTHEST_ORIGIN_M = 1000;
/** With less of its walls on those below, a floor may be in the wrong place. */
const GOOD_MATCH = 0.4;

/** Each is aligned to the one under it, and the first to the top of `below`, which the draft does not hold. */
export function addStoreys(draft: ImportDraft, plans: FloorPlan[], below: Floor[]): StackedFloor[] {
  let under = below.findLast(({ structures }) => structures.length > 0);
  return plans.map((plan, index) => {
    const level = below.length + index;
    const title = below.length + plans.length > 1 ? plan.title : undefined;
    const floor = draft.addFloor(title ?? (level > 0 ? `Floor ${level + 1}` : DEFAULTS.floorName));
    const about = (phrase: string): string => (plans.length > 1 ? `"${floor.name}": ${phrase}` : phrase);
    draft.facts.push(about(checkedSize(plan, draft.options)));
    const shift = under ? shiftOnto(under, plan, floor.name, draft) : shiftNearOrigin(plan, draft);
    const labels = plan.labels.map(({ text, at }) => ({ text, at: moved(at, shift) }));
    const doubts = fill(draft, floor, shiftedAll(plan.structures, shift), labels);
    for (const { text } of doubts) draft.warn(about(text));
    under = floor;
    return { floor, plan, shift, doubts };
  });
}

/** Sets the floor's walls, outlines and courtyards, and returns what looks doubtful. `present` are walls that it has already. */
export function fill(
  draft: ImportDraft,
  floor: Floor,
  walls: Structure[],
  labels: Label[],
  present: Structure[] = [],
): Doubt[] {
  const all = [...present, ...walls];
  const isBounded = present.some(({ kind }) => kind === 'outline');
  const units = draft.options.planUnits;
  const { outlines = [], courtyards = [], guesses = [] } = isBounded ? {} : buildingOf(all, labels, units);
  floor.structures = [...outlines.map(outlineThrough), ...walls];
  floor.zones = courtyards.map((polygon) => ({
    name: draft.name('zone', undefined, 'courtyard'),
    polygon,
    weight: 0,
    line: -1,
  }));
  return [...doubtsAbout(all, units), ...guesses];
}

export function shiftedAll(structures: Structure[], shift: Point): Structure[] {
  return structures.map((each) => ({ ...each, points: each.points.map((point) => moved(point, shift)) }));
}

/** Floors from one sheet share its picture. `path` is that of a picture which is named, and not copied. */
export function addPictures(draft: ImportDraft, storeys: StackedFloor[], path?: string): void {
  const paths = new Map<TracedPage, string>();
  for (const { floor, plan, shift } of storeys) {
    const { traced } = plan;
    if (traced.drawing) continue;
    const written = (): string => {
      const { extension, bytes } = traced.backdrop();
      return draft.addFile(floor.name, extension, bytes);
    };
    const own = path ?? paths.get(traced) ?? written();
    paths.set(traced, own);
    const { minX, minY, maxX } = mappedBox(traced.frame, (corner) => inMetres(traced, corner));
    const at = moved({ x: minX, y: minY }, shift);
    floor.picture = { path: own, at, widthM: rounded(maxX - minX, 4), line: -1 };
  }
}

function moved({ x, y }: Point, shift: Point): Point {
  return { x: rounded(x + shift.x, 3), y: rounded(y + shift.y, 3) };
}

function checkedSize({ structures, traced }: FloorPlan, options: ImportOptions): string {
  const extent = extentOf(structures);
  const size = sizeText(sidesOf(extent), options.planUnits);
  if (longerSide(extent) <= LIMITS.floorSpanM) return size;
  const scale = traced.drawing ? `units${flagHint(options, '--units')}` : 'scale';
  throw new InputError(
    `The drawing measures ${size}, and a floor may span ${formatLength(LIMITS.floorSpanM, options.planUnits)}. Check the ${scale}, or crop it${flagHint(options, '--crop')}.`,
  );
}

function shiftNearOrigin({ structures }: FloorPlan, draft: ImportDraft): Point {
  const { minX, minY } = extentOf(structures);
  const [left, bottom] = [minX, minY].map(Math.floor);
  if (Math.max(Math.abs(left), Math.abs(bottom)) <= FARTHEST_ORIGIN_M) return { x: 0, y: 0 };
  draft.facts.push(`(0, 0) is ${pointText({ x: left, y: bottom }, draft.options.planUnits)} of the drawing`);
  return { x: -left, y: -bottom };
}

function shiftOnto(under: Floor, { structures }: FloorPlan, name: string, draft: ImportDraft): Point {
  const { shift, share, ambiguous } = alignment(structures, under.structures);
  const match = `${Math.round(100 * share)}% of its walls on those of "${under.name}"`;
  const remedy = 'Check it, and align the floor in the preview.';
  draft.facts.push(`"${name}" moved by ${pointText(shift, draft.options.planUnits)}, with ${match}`);
  if (share < GOOD_MATCH)
    draft.warn(`"${name}" has only ${match}, so its place, scale or direction may be wrong. ${remedy}`);
  else if (ambiguous) draft.warn(`"${name}" fits "${under.name}" as well in another place. ${remedy}`);
  return shift;
}
