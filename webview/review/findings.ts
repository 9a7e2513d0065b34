// What the review says of its walls. It fades while it is out of date.
import { h, type JSX } from 'preact';
import type { Review } from '../../src/formats/import/types';
import { formatArea, formatSize } from '../../src/present/maps';
import { boundsOf, centreOf, isInside, polygonArea } from '../../src/plan/geometry';
import type { Plan, Point } from '../../src/plan/plan';
import type { ReviewState } from './store';
import { tile } from '../ui/tiles';
import { note } from '../ui/widgets';

/** Of one floor: plans that lie side by side have no common size. */
export function figures({ answers, status }: ReviewState, review: Review, units: Plan['units']): JSX.Element {
  const { metresPerUnit = 0 } = review;
  const lowest = review.parts.find(({ number }) => number === answers.floors?.[0]);
  const counts = (points: Point[]): boolean => {
    const bounds = lowest && boundsOf(points);
    return !bounds || isInside(lowest.bounds, centreOf(bounds));
  };
  const structures = review.structures.filter(({ points }) => counts(points));
  const bounds = boundsOf(structures.flatMap(({ points }) => points));
  const spans = bounds ? [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY] : [];
  const spansM = spans.map((span) => span * metresPerUnit);
  const areaOf = (polygons: Point[][]): number =>
    polygons.reduce((sum, polygon) => sum + polygonArea(polygon), 0) * metresPerUnit ** 2;
  const outlines = structures.filter(({ kind }) => kind === 'outline').map(({ points }) => points);
  const areaM2 = areaOf(outlines) - areaOf(review.courtyards.filter(counts));
  return h(
    'div',
    { class: `figures results ${status}` },
    tile(bounds ? formatSize(spansM, units) : 'No walls', [lowest ? 'Size of the lowest floor' : 'Size']),
    areaM2 > 0 && tile(formatArea(areaM2, units), ['Within the outline']),
  );
}

export function findings({ status }: ReviewState, { summary }: Review): JSX.Element | false {
  const { taken, leftOut, warnings } = summary;
  const phrases = (title: string, items: string[], open = false): JSX.Element | false => {
    const list = items.map((item) => h('li', null, item));
    return list.length > 0 && h('details', { open }, h('summary', null, title), h('ul', null, list));
  };
  return (
    taken.length > 0 &&
    h(
      'section',
      { class: `findings results ${status}`, tabIndex: 0, 'aria-label': 'Findings' },
      warnings.length > 0 && h('h2', null, 'To check'),
      warnings.map((warning) => note(warning)),
      phrases('Taken', taken, warnings.length === 0),
      phrases('Left out', leftOut),
    )
  );
}
