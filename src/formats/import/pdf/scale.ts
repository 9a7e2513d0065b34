import { formatLength, groupBy, median, rounded, type PlanUnits } from '../../../base';
import { boxAround, distance, distanceToSegment, type Bounds } from '../../../plan/geometry';
import type { Point } from '../../../plan/plan';
import { indexSegments } from '../../../plan/segment-index';
import { boxOf, gapBetween } from '../../../tracing/boxes';
import { swingTips } from '../../../tracing/door-swings';
import { runsOf } from '../../../tracing/drawn-lines';
import { flagHint } from '../options';
import { checkDoors, isLikelyDoor, LEAST_DOORS, type Label, type TracedPage } from '../sheets/reader';
import type { ImportOptions } from '../types';
import { pageTitle, type SizedLabel } from './labels';
import type { Path } from './paths';
import { dimensionedRatio, statedScales, type StatedScale } from './stated-scales';

export interface ChosenScale {
  /** N of 1:N. Absent where the user must be asked. */
  ratio?: number;
  /** Such as `as the sheet states`. */
  origin?: string;
  warnings: string[];
}

const USUAL_DOOR_M = 0.87;
/** The median door of a building is surely within these widths. */
const POSSIBLE_DOOR_M = [0.55, 1.45];
const DIMENSIONS_AGREE = 0.03;
/** What printing on other paper does to a scale. */
const REPRINTS = [0.5, Math.SQRT1_2, Math.SQRT2, 2, 2 * Math.SQRT2, 4];

export interface DrawnDoor {
  hinge: Point;
  widthMm: number;
}

/** Curves are told from corners in metres. Any usual scale will do for that. */
const METRES_PER_MM = 0.1;
/** From a narrow door at 1:500 to a wide one at 1:20. */
const DOOR_WIDTHS_MM = [1.2, 70];
/** Of a swing of 30 degrees, for a radius of 1. */
const LEAST_CHORD = 0.5;

export function ratioText(ratio: number): string {
  return `1:${rounded(ratio, 1)}`;
}

/** `doorsMm` are the widths of the doors on the paper. */
export function sheetScale(
  labels: SizedLabel[],
  frame: Bounds,
  doorsMm: number[],
  options: ImportOptions,
): ChosenScale {
  const middleMm = doorsMm.length < LEAST_DOORS ? undefined : median(doorsMm);
  const doorAt = (ratio: number): number => (middleMm ? (middleMm * ratio) / 1000 : USUAL_DOOR_M);
  const fits = (ratio: number): boolean =>
    doorAt(ratio) >= POSSIBLE_DOOR_M[0] && doorAt(ratio) <= POSSIBLE_DOOR_M[1];
  const stated = statedScales(labels, frame);
  // The scale of a detail or a key plan is not that of the floor beside it.
  const besideFloor = pageTitle(labels)?.subject !== 'other';
  const ofPlans = stated.filter(({ subject }) => subject !== 'other' || !besideFloor);
  if (ofPlans.length === 0) return { warnings: hints(labels, middleMm, options.planUnits) };
  const chosen = likeliest(
    preferring(ofPlans, ({ ratio }) => fits(ratio)),
    typeof options.crop === 'object' ? options.crop : undefined,
  );
  const others = new Set(stated.filter(({ ratio }) => ratio !== chosen.ratio).map(({ text }) => text));
  const also = `The sheet also states ${[...others].slice(0, 5).join(' and ')}. Check that ${chosen.text} is the plan's scale${flagHint(options, '--scale')}.`;
  const warnings = others.size > 0 ? [also] : [];
  if (fits(chosen.ratio)) {
    const origin =
      chosen.text === ratioText(chosen.ratio) ? 'as the sheet states' : `from the sheet's ${chosen.text}`;
    return { ratio: chosen.ratio, origin, warnings };
  }
  const doubt = `The sheet states ${chosen.text}, but its doors would then be ${formatLength(doorAt(chosen.ratio), options.planUnits)} wide.`;
  const ratio = least(
    REPRINTS.map((factor) => rounded(factor * chosen.ratio, 1)),
    (one) => Math.abs(Math.log(doorAt(one) / USUAL_DOOR_M)),
  );
  if (!isLikelyDoor(doorAt(ratio)))
    return { warnings: [doubt, ...hints(labels, middleMm, options.planUnits)] };
  const reprint = `It seems to be printed at ${Math.round((100 * chosen.ratio) / ratio)}% of its size, and was read at ${ratioText(ratio)}. Check a known length${flagHint(options, '--scale')}.`;
  return { ratio, origin: 'by its doors', warnings: [`${doubt} ${reprint}`, ...warnings] };
}

function hints(labels: Label[], doorMm?: number, units?: PlanUnits): string[] {
  const dimensioned = dimensionedRatio(labels);
  if (dimensioned) return [`By its dimensions, the scale is ${ratioText(Math.round(dimensioned))}.`];
  if (!doorMm) return [];
  const guess = Number(((1000 * USUAL_DOOR_M) / doorMm).toPrecision(2));
  return [
    `If its doors are ${formatLength(USUAL_DOOR_M, units)} wide, the scale is about ${ratioText(guess)}.`,
  ];
}

/** What the dimensions and the doors say of the scale in use. */
export function checkScale(
  ratio: number,
  swingsM: number[],
  traced: Omit<TracedPage, 'backdrop'>,
  options: ImportOptions,
): void {
  const { labels, facts, warnings } = traced;
  const advice = `Check a known length: the sheet may be printed at another size${flagHint(options, '--scale')}.`;
  const dimensioned = dimensionedRatio(labels);
  if (dimensioned && Math.abs(dimensioned / ratio - 1) < DIMENSIONS_AGREE)
    facts.push('its dimensions agree with the scale');
  else if (dimensioned) warnings.push(`${hints(labels)[0]} ${advice}`);
  checkDoors(traced, advice, options, swingsM);
}

/** Within a crop, the nearest; a scale is written under its view. Otherwise a floor's, and then the commonest. */
function likeliest(stated: StatedScale[], crop?: Bounds): StatedScale {
  if (crop) {
    return least(stated, ({ at }) => gapBetween(crop, boxOf([at])) * (at.y < crop.minY ? 3 : 1));
  }
  const ofFloors = preferring(stated, ({ subject }) => subject === 'floor');
  const counts = groupBy(ofFloors, ({ ratio }) => ratio);
  return least(ofFloors, ({ ratio }) => -(counts.get(ratio)?.length ?? 0));
}

function preferring<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  return items.some(test) ? items.filter(test) : items;
}

function least<Item>(items: Item[], cost: (item: Item) => number): Item {
  return items.reduce((best, item) => (cost(item) < cost(best) ? item : best));
}

/** Arcs with a leaf from their centre to one end. They look the same at any scale, and so can tell it. */
export function drawnDoors(paths: Path[]): DrawnDoor[] {
  const runs = runsOf(
    paths
      .filter(({ widthMm }) => widthMm !== undefined)
      .map(({ points, pen }) => ({
        points: points.map(({ x, y }) => ({ x: x * METRES_PER_MM, y: y * METRES_PER_MM })),
        kind: 'door',
        material: pen,
      })),
  );
  const straight = runs.flatMap(({ pieces, centre }) => (centre ? [] : pieces));
  if (straight.length === 0) return [];
  const index = indexSegments(straight);
  return runs.flatMap(({ pieces, centre }) => {
    const tips = centre && swingTips([pieces[0].from, ...pieces.map(({ to }) => to)], centre);
    if (!tips) return [];
    const radius = distance(centre, tips[0]);
    const widthMm = radius / METRES_PER_MM;
    if (
      widthMm < DOOR_WIDTHS_MM[0] ||
      widthMm > DOOR_WIDTHS_MM[1] ||
      distance(...tips) < LEAST_CHORD * radius
    )
      return [];
    const slack = 0.12 * radius;
    const hasLeaf = tips.some((tip) =>
      index.search(...boxAround(tip, tip, slack)).some((at) => {
        const { from, to } = straight[at];
        return (
          distance(from, to) < radius + 2 * slack &&
          [tip, centre].every((end) => distanceToSegment(from, to, end) < slack)
        );
      }),
    );
    return hasLeaf ? [{ hinge: { x: centre.x / METRES_PER_MM, y: centre.y / METRES_PER_MM }, widthMm }] : [];
  });
}
