import { counted, type PlanUnits } from '../../../base';
import { centreOf, isInside, longerSide, padded, type Bounds } from '../../../plan/geometry';
import { boxOf, gapBetween, sidesOf } from '../../../tracing/boxes';
import { clustersOf, united } from '../../../tracing/clusters';
import type { Stroke } from '../../../tracing/drawn-lines';
import type { Label } from '../sheets/reader';
import type { DrawingPart } from '../types';
import { sizeText } from '../wording';

/** Plans on one sheet stand at least this far apart; the walls of one plan do not. */
const GAP_M = 1.5;
/** A cluster with less of the largest one's length is a porch, a row of columns or a stray. */
const LEAST_SHARE = 0.15;
const MOST_PARTS = 64;
const TITLE =
  /plans?\b|floor|level|storey|ground|basement|etage|étage|niveau|geschoss|grundriss|planta\b|piano|этаж|层|階/i;

/** The plans that lie side by side, largest first. `metres` is the length of a drawing unit. */
export function partsOf(lines: Stroke[], labels: Label[], metres: number, units?: PlanUnits): DrawingPart[] {
  const gap = GAP_M / metres;
  const clusters = clustersOf(lines, gap);
  const plans = clusters.filter(
    ({ length }, rank) => rank < MOST_PARTS && length >= LEAST_SHARE * clusters[0].length,
  );
  const cores = plans.map(({ bounds }) => bounds);
  for (const small of clusters.slice(plans.length)) {
    const gaps = cores.map((core) => gapBetween(core, small.bounds));
    const nearest = gaps.indexOf(Math.min(...gaps));
    if (gaps[nearest] <= longerSide(cores[nearest]) / 4) plans[nearest] = united([plans[nearest], small]);
  }
  return plans.map(({ bounds, lines: count }, rank) => {
    const sidesM = sidesOf(bounds).map((side) => side * metres);
    const size = sizeText(sidesM, units);
    const title = titleOf(bounds, cores, rank, labels);
    const facts = [size, placeAmong(bounds, cores), counted(count, 'line(s)'), title && `"${title}"`];
    const description = facts.filter(Boolean).join(', ');
    return { number: rank + 1, bounds: padded(bounds, gap / 3), title, description };
  });
}

function placeAmong(own: Bounds, all: Bounds[]): string {
  const { x, y } = centreOf(own);
  const [below, above] = [all.some(({ maxY }) => maxY < y), all.some(({ minY }) => minY > y)];
  const [left, right] = [all.some(({ maxX }) => maxX < x), all.some(({ minX }) => minX > x)];
  const row = ['', 'top', 'bottom', 'middle'][Number(below) + 2 * Number(above)];
  const column = ['', 'right', 'left', 'centre'][Number(left) + 2 * Number(right)];
  return `${row} ${column}`.trim();
}

/** A title stands in or near its plan, and nearer to it than to any other. */
function titleOf(bounds: Bounds, all: Bounds[], rank: number, labels: Label[]): string | undefined {
  const around = padded(bounds, longerSide(bounds) / 3);
  const title = labels.find(({ text, at }) => {
    if (text.length > 40 || !isInside(around, at) || !TITLE.test(text)) return false;
    const gaps = all.map((other) => gapBetween(other, boxOf([at])));
    return gaps[rank] === Math.min(...gaps);
  });
  return title?.text;
}
