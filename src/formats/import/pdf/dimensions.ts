import { plainCharacters } from '../../../base/characters';
import { METRES_PER } from '../../../base/length-units';
import { groupBy, median } from '../../../base/statistics';
import type { Label } from '../sheets/reader';

const FEET = /^(\d+)' ?-? ?(\d+)(?: (\d+)\/(\d+))?"$/;
/** Whole numbers could be those of rooms. */
const METRES = /^(\d{1,2})[.,](\d{2,3})(?: ?m)?$/;
const LEAST_PAIRS = 4;
const TOLERANCE = 0.02;

/**
 * N of the scale 1:N that the chains of dimensions agree on, if they do. Each figure stands at the middle of its
 * length, so two neighbours are the mean of their lengths apart.
 */
export function dimensionedRatio(labels: Label[]): number | undefined {
  const figures = labels
    .map(({ text, at }) => ({ ...at, metres: metresIn(text) }))
    .filter(({ metres }) => metres > 0);
  const ratiosAlong = (axis: 'x' | 'y', across: 'x' | 'y'): number[] =>
    [...groupBy(figures, (figure) => Math.round(figure[across])).values()].flatMap((chain) =>
      chain
        .sort((a, b) => a[axis] - b[axis])
        .slice(1)
        .map((next, at) => (500 * (chain[at].metres + next.metres)) / (next[axis] - chain[at][axis])),
    );
  const ratios = [...ratiosAlong('x', 'y'), ...ratiosAlong('y', 'x')];
  const middle = median(ratios);
  const agreeing = ratios.filter((ratio) => Math.abs(ratio / middle - 1) < TOLERANCE);
  return agreeing.length >= Math.max(LEAST_PAIRS, ratios.length / 2) ? median(agreeing) : undefined;
}

/** 0 for any other text. */
function metresIn(label: string): number {
  const text = plainCharacters(label);
  const [, feet = 0, inches = 0, over = 0, under = 1] = FEET.exec(text) ?? [];
  const [, whole = 0, decimals = 0] = METRES.exec(text) ?? [];
  const imperial = (12 * Number(feet) + Number(inches) + Number(over) / Number(under)) * METRES_PER.in;
  return imperial || Number(`${whole}.${decimals}`);
}
