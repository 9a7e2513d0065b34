import { h, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Review } from '../../src/formats/import/types';
import { maySetScale } from './answers';
import { figures, findings } from './findings';
import { floorLists } from './floor-list';
import { LayerList } from './layer-list';
import { scaleFields } from './scale-fields';
import { lacksScale, type ReviewStore } from './store';
import { note } from '../ui/widgets';

/** The finder's own, where none is given. */
const MIDDLE_SENSITIVITY = 0.5;

/** Only the controls that apply to this sheet. The findings come last, so that they shift none of them. */
export function SidePanel({ store, review }: { store: ReviewStore; review: Review }): JSX.Element {
  const { state } = store;
  const { units = 'm' } = state.task ?? {};
  const isScaled = !lacksScale(review);
  const controls = [
    ...(review.drawing || maySetScale(state) ? scaleFields(store, review, units) : []),
    ...(review.fromPixels && isScaled ? [h(Sensitivity, { store })] : []),
  ];
  return h(
    'aside',
    { class: 'panel properties' },
    h(
      'div',
      { class: 'choosing' },
      isScaled ? figures(state, review, units) : h('section', null, note(review.problem)),
      controls.length > 0 && h('section', { class: 'controls' }, controls),
      floorLists(store, review),
      review.layers.length > 0 && h(LayerList, { store, review }),
    ),
    findings(state, review),
  );
}

function Sensitivity({ store }: { store: ReviewStore }): JSX.Element {
  const value = store.state.answers.sensitivity ?? MIDDLE_SENSITIVITY;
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
    { class: 'field sensitivity' },
    h('span', null, 'Sensitivity'),
    h('div', { class: 'slider' }, h('small', null, 'Fewer walls'), slider, h('small', null, 'More')),
  );
}
