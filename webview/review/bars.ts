import { h, type JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Review } from '../../src/formats/import/types';
import { distance } from '../../src/plan/geometry';
import { formatLength } from '../../src/present/maps';
import type { Outcome } from '../../src/present/review-protocol';
import { focusMap } from '../ui/browser';
import { DRAWINGS } from '../ui/tool-rail';
import { button, iconButton, linkButton, picker } from '../ui/toolkit';
import { toolButton } from '../ui/widgets';
import { choosePages, chosenPages, chosenParts, maySetScale, setScale } from './answers';
import { lengthField } from './scale-fields';
import type { ReviewStore, Tool } from './store';

export const TOOLS: Record<Tool, { title: string; key: string; drawing: string }> = {
  mend: { title: 'Take or drop walls', key: 'v', drawing: DRAWINGS.select },
  crop: { title: 'Crop', key: 'c', drawing: 'M4 1v11h11M1 4h11v11' },
  measure: { title: 'Measure or scale', key: 'm', drawing: DRAWINGS.measure },
};

export function Toolbar({ store }: { store: ReviewStore }): JSX.Element {
  const { state } = store;
  const { task, outcome, review, history, wallsHidden } = state;
  const floors = Math.max(chosenPages(state).length, chosenParts(state).length);
  const verbs: Record<Outcome, string> = {
    newPlan: 'Import…',
    addFloors: floors > 1 ? `Add ${floors} Floors` : 'Add the Floor',
    addWalls: 'Add the Walls',
    replaceWalls: 'Replace the Walls',
  };
  const outcomes = (task?.outcomes ?? []).map(({ outcome: value, label }) => ({ value, label }));
  const tools = (Object.keys(TOOLS) as Tool[]).map((tool) =>
    toolButton(TOOLS[tool].drawing, TOOLS[tool], () => store.take(tool), state.tool === tool),
  );
  return h(
    'header',
    { class: 'toolbar' },
    h(
      'div',
      { class: 'tools' },
      review && review.pages.length > 1 && pagePicker(store, review),
      tools,
      iconButton('eye-closed', 'Hide the walls (H)', () => store.toggleWalls(), !!wallsHidden),
      // It keeps its room, or else the bar could wrap and shift the sheet.
      h(
        'span',
        { style: { visibility: history.length > 0 ? 'visible' : 'hidden' } },
        iconButton('discard', 'Undo', () => store.undo()),
      ),
    ),
    h(
      'div',
      { class: 'actions' },
      outcome &&
        outcomes.length > 1 &&
        picker('Where the walls go', outcomes, outcome, (value) => store.set({ outcome: value as Outcome })),
      button('Cancel', () => store.post({ type: 'cancel' })),
      outcome && button(verbs[outcome], () => store.accept(), 'primary', undefined, !store.isAcceptable),
    ),
  );
}

/** It chooses the one page to take, or else which of several is in sight. */
function pagePicker(store: ReviewStore, { pages, page }: Review): JSX.Element {
  const chosen = chosenPages(store.state);
  const options = pages
    .filter(({ number }) => chosen.length === 1 || chosen.includes(number))
    .map(({ number, description }) => ({ value: String(number), label: `Page ${number}: ${description}` }));
  return picker('Page', options, String(store.state.page ?? page), (value) =>
    choosePages(store, chosen.length > 1 ? chosen : [Number(value)], Number(value)),
  );
}

/** Says what the tool in hand does. It is always there, so the sheet stays put. */
export function HintBar({ store }: { store: ReviewStore }): JSX.Element {
  const { state } = store;
  const { tool, sketch, review, task, answers } = state;
  const isMeasured = tool === 'measure' && sketch.length === 2 && maySetScale(state);
  useLayoutEffect(() => {
    if (isMeasured) document.querySelector<HTMLElement>('.context input')?.focus();
  }, [isMeasured, sketch]);
  const bar = (title: string, hint: string, control?: JSX.Element | false): JSX.Element =>
    h(
      'div',
      { class: 'context', 'aria-live': 'polite' },
      h('strong', null, title),
      control,
      h('span', { class: 'hint' }, hint),
    );
  if (!review || !task) return bar('', '');
  const uncrop =
    typeof answers.crop === 'object' &&
    linkButton('Remove the crop', () => store.answer({ crop: undefined }));
  if (tool === 'crop') return bar('Crop', 'Drag a box around the building.', uncrop);
  if (tool === 'mend' && state.wallsHidden) return bar('The source alone', 'Press H to see the walls again.');
  if (tool === 'mend') {
    const alike = review.fromPixels ? 'those like it' : 'its layer';
    const hint = `Click a missed wall to take it and ${alike}, or a wrong one to drop it.`;
    return bar('Check the walls', hint, uncrop);
  }
  if (!maySetScale(state)) return bar('Measure', 'Click two points.');
  if (!isMeasured) return bar('Set the scale', 'Click two points whose distance you know.');
  const measured = distance(sketch[0], sketch[1]);
  const placeholder = review.metresPerUnit
    ? formatLength(measured * review.metresPerUnit, task.units)
    : `12.5 ${task.units}`;
  const field = lengthField({ label: 'Real distance', shown: '', placeholder }, task.units, (realM) => {
    setScale(store, review, realM / measured);
    focusMap();
  });
  return bar('Set the scale', 'Then press Enter.', field);
}
