import { counted } from '../../../base/counted';
import { rounded } from '../../../base/rounding';
import { groupBy, median } from '../../../base/statistics';
import type { Bounds } from '../../../plan/geometry';
import { extentOf, gapBetween } from '../../../tracing/boxes';
import type { StatedScale } from './stated-scales';

export interface ChosenScale {
  /** N of 1:N. Absent where the user must be asked. */
  ratio?: number;
  /** Such as `as the sheet states`. */
  origin?: string;
  warnings: string[];
}

const USUAL_DOOR_M = 0.87;
/** The middle door of a building is within these, */
const LIKELY_DOOR_M = [0.66, 1.25];
/** and is surely not beyond these. */
const POSSIBLE_DOOR_M = [0.55, 1.45];
const LEAST_DOORS = 3;
/** What printing on other paper does to a scale. */
const REPRINTS = [0.5, Math.SQRT1_2, Math.SQRT2, 2, 2 * Math.SQRT2, 4];

export function ratioText(ratio: number): string {
  return `1:${rounded(ratio, 1)}`;
}

/** `doorsMm` are the widths of the doors on the paper. `crop` is the user's. */
export function sheetScale(stated: StatedScale[], doorsMm: number[], crop?: Bounds): ChosenScale {
  const doorAt = (ratio: number): number => (median(doorsMm) * ratio) / 1000;
  const fits = (ratio: number): boolean =>
    doorsMm.length < LEAST_DOORS || isWithin(POSSIBLE_DOOR_M, doorAt(ratio));
  const fittest = (ratios: number[]): number =>
    least(ratios, (ratio) => Math.abs(Math.log(doorAt(ratio) / USUAL_DOOR_M)));
  if (stated.length === 0) {
    if (doorsMm.length < LEAST_DOORS) return { warnings: [] };
    const guess = Number((USUAL_DOOR_M / doorAt(1)).toPrecision(2));
    return { warnings: [`If its doors are ${USUAL_DOOR_M} m wide, the scale is about ${ratioText(guess)}.`] };
  }
  const chosen = likeliest(
    preferring(stated, ({ ratio }) => fits(ratio)),
    crop,
  );
  const others = new Set(stated.filter(({ ratio }) => ratio !== chosen.ratio).map(({ text }) => text));
  const warnings =
    others.size > 0
      ? [
          `The sheet also states ${[...others].slice(0, 5).join(' and ')}. Check that ${chosen.text} is the plan's scale (--scale).`,
        ]
      : [];
  if (fits(chosen.ratio)) {
    const origin =
      chosen.text === ratioText(chosen.ratio) ? 'as the sheet states' : `from the sheet's ${chosen.text}`;
    return { ratio: chosen.ratio, origin, warnings };
  }
  const doubt = `The sheet states ${chosen.text}, but its doors would then be ${rounded(doorAt(chosen.ratio), 2)} m wide.`;
  const ratio = fittest(REPRINTS.map((factor) => rounded(factor * chosen.ratio, 1)));
  if (!isWithin(LIKELY_DOOR_M, doorAt(ratio)))
    return { warnings: [doubt, ...sheetScale([], doorsMm).warnings] };
  const reprint = `It seems to be printed at ${Math.round((100 * chosen.ratio) / ratio)}% of its size, and was read at ${ratioText(ratio)}. Check a known length (--scale).`;
  return { ratio, origin: 'by its doors', warnings: [`${doubt} ${reprint}`, ...warnings] };
}

/** What the doors say of the scale in use: a fact if they agree, and else a warning. Swings are surer than what was traced. */
export function doorCheck(swingsM: number[], tracedM: number[]): { fact?: string; warning?: string } {
  const doorsM = swingsM.length < LEAST_DOORS ? tracedM : swingsM;
  if (doorsM.length < LEAST_DOORS) return { fact: 'too few doors to check the scale' };
  const doors = `${counted(doorsM.length, 'door(s)')} of about ${rounded(median(doorsM), 2)} m`;
  return isWithin(LIKELY_DOOR_M, median(doorsM))
    ? { fact: `${doors} agree with the scale` }
    : {
        warning: `This scale gives ${doors}, which is unusual. Check a known length: the sheet may be printed at another size (--scale).`,
      };
}

/** Within a crop, the nearest; a scale is written under its view. Otherwise a floor's, and then the commonest. */
function likeliest(stated: StatedScale[], crop?: Bounds): StatedScale {
  const ofPlans = preferring(stated, ({ subject }) => subject !== 'other');
  if (crop) {
    return least(
      ofPlans,
      ({ at }) => gapBetween(crop, extentOf([{ points: [at] }])) * (at.y < crop.minY ? 3 : 1),
    );
  }
  const ofFloors = preferring(ofPlans, ({ subject }) => subject === 'floor');
  const counts = groupBy(ofFloors, ({ ratio }) => ratio);
  return least(ofFloors, ({ ratio }) => -(counts.get(ratio)?.length ?? 0));
}

function preferring<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  return items.some(test) ? items.filter(test) : items;
}

function least<Item>(items: Item[], cost: (item: Item) => number): Item {
  return items.reduce((best, item) => (cost(item) < cost(best) ? item : best));
}

function isWithin([low, high]: number[], value: number): boolean {
  return value >= low && value <= high;
}
