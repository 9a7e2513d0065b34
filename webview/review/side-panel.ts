import { h, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Review } from '../../src/formats/import/types';
import { formatArea, formatNumber } from '../../src/maps';
import { METRES_PER } from '../../src/base/length-units';
import { boundsOf, polygonArea } from '../../src/plan/geometry';
import type { Plan, Point } from '../../src/plan/plan';
import { USUAL_SENSITIVITY } from '../../src/tracing/pixels';
import { lacksScale, maySetScale } from './answers';
import { floorLists } from './floor-list';
import { LayerList } from './layer-list';
import { scaleField } from './scale-fields';
import type { ReviewStore } from './store';

/** What was found, what looks wrong, and only the controls that apply to this sheet. */
export function SidePanel({ store, review }: { store: ReviewStore; review: Review }): JSX.Element {
  const { state } = store;
  const { units = 'm' } = state.task ?? {};
  const { taken, leftOut, warnings } = review.summary;
  const results = `results ${state.status}`;
  const phrases = (title: string, items: string[]): JSX.Element | false =>
    items.length > 0 &&
    h(
      'details',
      null,
      h('summary', null, title),
      h(
        'ul',
        null,
        items.map((item) => h('li', null, item)),
      ),
    );
  const controls = [
    lacksScale(review) && h('p', { class: 'note' }, review.problem),
    (review.drawing || maySetScale(state)) && scaleField(store, review, units),
    review.fromPixels && review.metresPerUnit !== undefined && h(Sensitivity, { store }),
  ].filter(Boolean);
  return h(
    'aside',
    { class: 'panel properties' },
    !lacksScale(review) && h('div', { class: results }, figures(review, units)),
    warnings.length > 0 &&
      h(
        'section',
        { class: results },
        h('h2', null, 'To check'),
        warnings.map((warning) => h('p', { class: 'note' }, warning)),
      ),
    controls.length > 0 && h('section', { class: 'controls' }, controls),
    floorLists(store, review),
    review.layers.length > 0 && h(LayerList, { store, review }),
    taken.length + leftOut.length > 0 &&
      h('section', { class: results }, phrases('Taken', taken), phrases('Left out', leftOut)),
  );
}

function figures({ structures, courtyards, metresPerUnit = 0 }: Review, units: Plan['units']): JSX.Element {
  const bounds = boundsOf(structures.flatMap(({ points }) => points));
  const spans = bounds ? [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY] : [];
  const size = spans.map((span) => formatNumber((span * metresPerUnit) / METRES_PER[units], 1)).join(' × ');
  const areaOf = (polygons: Point[][]): number =>
    polygons.reduce((sum, polygon) => sum + polygonArea(polygon), 0) * metresPerUnit ** 2;
  const outlines = structures.filter(({ kind }) => kind === 'outline').map(({ points }) => points);
  const areaM2 = areaOf(outlines) - areaOf(courtyards);
  const figure = (value: string, caption: string): JSX.Element =>
    h('div', { class: 'figure' }, h('strong', null, value), h('span', null, caption));
  return h(
    'div',
    { class: 'figures' },
    figure(size ? `${size} ${units}` : 'No walls', 'Size'),
    areaM2 > 0 && figure(`${formatArea(areaM2)} m²`, 'Within the outline'),
  );
}

function Sensitivity({ store }: { store: ReviewStore }): JSX.Element {
  const value = store.state.answers.sensitivity ?? USUAL_SENSITIVITY;
  const onChange = ({ target }: Event): void =>
    store.answer({ sensitivity: (target as HTMLInputElement).valueAsNumber });
  // The same element until the value changes, so that drawing the page does not pull the thumb back in a drag.
  const slider = useMemo(
    () =>
      h('input', { type: 'range', 'aria-label': 'Sensitivity', min: 0, max: 1, step: 0.05, value, onChange }),
    [value],
  );
  return h(
    'div',
    { class: 'field' },
    h('span', null, 'Sensitivity'),
    h('div', { class: 'slider' }, h('small', null, 'Fewer walls'), slider, h('small', null, 'More')),
  );
}
