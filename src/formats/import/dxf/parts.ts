import Flatbush from 'flatbush';
import { counted } from '../../../base/counted';
import { centreOf, distance, edgesOf, isInside, type Bounds } from '../../../plan/geometry';
import type { DrawnLine } from '../../../tracing/drawn-lines';
import type { DrawingPart } from '../types';
import type { Label } from './drawing';
import { extentOf, gapBetween, padded, sizeText } from './extent';

interface Cluster {
  bounds: Bounds;
  length: number;
  lines: number;
}

/** Plans on one sheet stand at least this far apart; the walls of one plan do not. */
const GAP_M = 1.5;
/** A cluster with less of the largest one's length is a porch, a row of columns or a stray. */
const LEAST_SHARE = 0.15;
const MOST_PARTS = 64;
const TITLE =
  /plans?\b|floor|level|storey|ground|basement|etage|étage|niveau|geschoss|grundriss|planta\b|piano|этаж|层|階/i;

/** The plans that lie side by side, largest first. `metres` is the length of a drawing unit. */
export function partsOf(lines: DrawnLine[], labels: Label[], metres: number): DrawingPart[] {
  const gap = GAP_M / metres;
  const clusters = clustersOf(lines, gap).sort((a, b) => b.length - a.length);
  const plans = clusters.filter(
    ({ length }, rank) => rank < MOST_PARTS && length >= LEAST_SHARE * clusters[0].length,
  );
  const cores = plans.map(({ bounds }) => bounds);
  for (const small of clusters.slice(plans.length)) {
    const gaps = cores.map((core) => gapBetween(core, small.bounds));
    const nearest = gaps.indexOf(Math.min(...gaps));
    if (gaps[nearest] <= sizeOf(cores[nearest]) / 4) plans[nearest] = united([plans[nearest], small]);
  }
  return plans.map(({ bounds, lines: count }, rank) => {
    const size = sizeText((bounds.maxX - bounds.minX) * metres, (bounds.maxY - bounds.minY) * metres);
    const facts = [
      size,
      placeAmong(bounds, cores),
      counted(count, 'line(s)'),
      titleOf(bounds, cores, rank, labels),
    ];
    return {
      number: rank + 1,
      bounds: padded(bounds, gap / 3),
      description: facts.filter(Boolean).join(', '),
    };
  });
}

export function sizeOf({ minX, minY, maxX, maxY }: Bounds): number {
  return Math.max(maxX - minX, maxY - minY);
}

function united(clusters: Cluster[]): Cluster {
  return {
    bounds: clusters
      .map(({ bounds }) => bounds)
      .reduce((a, b) => ({
        minX: Math.min(a.minX, b.minX),
        minY: Math.min(a.minY, b.minY),
        maxX: Math.max(a.maxX, b.maxX),
        maxY: Math.max(a.maxY, b.maxY),
      })),
    length: clusters.reduce((sum, { length }) => sum + length, 0),
    lines: clusters.reduce((sum, { lines }) => sum + lines, 0),
  };
}

/** Unites boxes that come within `gap` of each other until none do. */
function clustersOf(lines: DrawnLine[], gap: number): Cluster[] {
  let clusters = lines.map((line) => ({
    bounds: extentOf([line]),
    length: edgesOf(line.points, false).reduce((sum, edge) => sum + distance(...edge), 0),
    lines: 1,
  }));
  for (let before = Infinity; clusters.length > 1 && clusters.length < before;) {
    before = clusters.length;
    const all = clusters;
    const index = new Flatbush(all.length);
    for (const { bounds } of all) index.add(bounds.minX, bounds.minY, bounds.maxX, bounds.maxY);
    index.finish();
    const taken = new Uint8Array(all.length);
    clusters = all.flatMap(({ bounds }, at) => {
      if (taken[at]) return [];
      const { minX, minY, maxX, maxY } = padded(bounds, gap);
      const near = index.search(minX, minY, maxX, maxY, (other) => !taken[other]);
      for (const other of near) taken[other] = 1;
      return [united(near.map((other) => all[other]))];
    });
  }
  return clusters;
}

function placeAmong(own: Bounds, all: Bounds[]): string {
  const { x, y } = centreOf(own);
  const word = (before: boolean, after: boolean, words: string[]): string =>
    words[Number(before) + 2 * Number(after)];
  const row = word(
    all.some(({ maxY }) => maxY < y),
    all.some(({ minY }) => minY > y),
    ['', 'top', 'bottom', 'middle'],
  );
  const column = word(
    all.some(({ maxX }) => maxX < x),
    all.some(({ minX }) => minX > x),
    ['', 'right', 'left', 'centre'],
  );
  return `${row} ${column}`.trim();
}

/** A title stands in or near its plan, and nearer to it than to any other. */
function titleOf(bounds: Bounds, all: Bounds[], rank: number, labels: Label[]): string | undefined {
  const around = padded(bounds, sizeOf(bounds) / 3);
  const title = labels.find(({ text, at }) => {
    if (text.length > 40 || !isInside(around, at) || !TITLE.test(text)) return false;
    const gaps = all.map((other) => gapBetween(other, extentOf([{ points: [at] }])));
    return gaps[rank] === Math.min(...gaps);
  });
  return title && `"${title.text}"`;
}
