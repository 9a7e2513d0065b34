import { h, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, sum } from '../../src/base';
import { BY_THICKNESS, type LayerChoice, type LayerKind, type Review } from '../../src/formats/import/types';
import { boundsOf, centreOf, isInside, polygonArea } from '../../src/plan/geometry';
import type { Plan, Point } from '../../src/plan/plan';
import { formatArea, formatSize } from '../../src/present/maps';
import { TOOLS } from '../drawing/tools';
import { materialOptions } from '../ui/properties/properties';
import { tile } from '../ui/tiles';
import { checkbox, iconButton, linkButton, picker } from '../ui/toolkit';
import { note, section } from '../ui/widgets';
import {
  chooseLayers,
  choosePages,
  chooseParts,
  chosenLayers,
  chosenPages,
  chosenParts,
  maySetScale,
} from './answers';
import { MATERIALS } from './paint';
import { scaleFields } from './scale-fields';
import { lacksScale, type ReviewState, type ReviewStore } from './store';

/** The finder's own, where none is given. */
const MIDDLE_SENSITIVITY = 0.5;

const LAYER_KINDS = ['wall', 'door', 'window'].map((value) => ({ value, label: `${value}s` }));
const OF_OPENINGS = materialOptions({ materials: MATERIALS }, '2.4GHz').filter(
  ({ value }) => value !== 'none',
);
const OF_WALLS = [{ value: BY_THICKNESS, label: 'by thickness' }, ...OF_OPENINGS];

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

/** Of one floor: plans that lie side by side have no common size. */
function figures({ answers, status }: ReviewState, review: Review, units: Plan['units']): JSX.Element {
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
  const areaOf = (polygons: Point[][]): number => sum(polygons.map(polygonArea)) * metresPerUnit ** 2;
  const outlines = structures.filter(({ kind }) => kind === 'outline').map(({ points }) => points);
  const areaM2 = areaOf(outlines) - areaOf(review.courtyards.filter(counts));
  return h(
    'div',
    { class: `figures results ${status}` },
    tile(bounds ? formatSize(spansM, units) : 'No walls', [lowest ? 'Size of the lowest floor' : 'Size']),
    areaM2 > 0 && tile(formatArea(areaM2, units), ['Within the outline']),
  );
}

/** What the review says of its walls. It fades while it is out of date. */
function findings({ status }: ReviewState, { summary }: Review): JSX.Element | false {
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

/** The pages that show a plan, and the plans that lie side by side, to be ticked. Several become floors. */
function floorLists(store: ReviewStore, review: Review): (JSX.Element | false)[] {
  const [pages, parts] = [chosenPages(store.state), chosenParts(store.state)];
  const plans = review.pages.filter(({ number, showsPlan }) => showsPlan || pages.includes(number));
  const takePages = (numbers: number[], touched: number): void =>
    choosePages(store, numbers, numbers.includes(touched) ? touched : numbers[0]);
  // The walls of a floor's own picture all go to that floor.
  const isImport = store.state.outcome === 'newPlan' || store.state.outcome === 'addFloors';
  const takeParts = (numbers: number[]): void => chooseParts(store, isImport ? numbers : numbers.slice(-1));
  const advice = isImport
    ? 'Tick one to take it alone, or several as the floors of one building.'
    : 'Tick one to take it alone.';
  return [
    plans.length > 1 &&
      floorList('Page', 'Tick several to make them the floors of one building.', plans, pages, takePages),
    review.parts.length > 0 &&
      pages.length === 1 &&
      floorList('Part', advice, review.parts, parts, takeParts),
  ];
}

function floorList(
  noun: 'Page' | 'Part',
  advice: string,
  candidates: { number: number; description: string }[],
  chosen: number[],
  choose: (numbers: number[], touched: number) => void,
): JSX.Element {
  const rows = candidates.map(({ number, description }) => {
    const storey = chosen.indexOf(number);
    const name = `${noun} ${number}`;
    const tick = (on: boolean): void =>
      choose(on ? [...chosen, number] : chosen.filter((other) => other !== number), number);
    const lower = (): void => choose(chosen.toSpliced(storey - 1, 2, number, chosen[storey - 1]), number);
    const readOnly = noun === 'Page' && storey === 0 && chosen.length === 1;
    return h(
      'li',
      { key: number },
      checkbox(name, storey >= 0, tick, { readOnly }),
      storey > 0 && iconButton('arrow-down', `Move ${name} one floor down`, lower),
      storey >= 0 &&
        chosen.length > 1 &&
        h('span', { class: 'badge' }, storey ? `Floor ${storey + 1}` : 'Lowest floor'),
      h('small', null, description),
    );
  });
  return section(
    noun === 'Page' ? 'Pages' : 'Plans side by side',
    '',
    h('p', { class: 'muted' }, advice),
    h('ul', { class: 'choices' }, rows),
  );
}

function LayerList({ store, review }: { store: ReviewStore; review: Review }): JSX.Element {
  // Those in use come first, but a row must not jump away when it is ticked.
  const ranks = useMemo(() => new Map(review.layers.map(({ name }, index) => [name, index])), [review.page]);
  const rankOf = ({ name }: LayerChoice): number => ranks.get(name) ?? ranks.size;
  const chosen = chosenLayers(store.state);
  const rows = review.layers
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .map((layer) => {
      const { name, segments } = layer;
      const choice = chosen.find((one) => one.name === name);
      const { kind = layer.kind, material = layer.material } = choice ?? {};
      const set = (to?: Omit<LayerChoice, 'name'>): void => {
        const others = chosenLayers(store.state).filter((one) => one.name !== name);
        chooseLayers(store, to ? [...others, { name, ...to }] : others);
      };
      const setKind = (value: string): void =>
        set({
          kind: value as LayerKind,
          material: value === 'wall' ? BY_THICKNESS : TOOLS[value as LayerKind].material,
        });
      return h(
        'li',
        { key: name },
        checkbox(name, choice !== undefined, (on) => set(on ? { kind, material } : undefined)),
        h('span', { class: 'muted' }, counted(segments, 'line')),
        choice &&
          h(
            'div',
            { class: 'pickers' },
            picker(`What ${name} holds`, LAYER_KINDS, kind, setKind),
            picker(`Material of ${name}`, kind === 'wall' ? OF_WALLS : OF_OPENINGS, material, (value) =>
              set({ kind, material: value }),
            ),
          ),
      );
    });
  const hasPixels = review.format === 'pdf';
  return h(
    'section',
    null,
    h(
      'h2',
      null,
      'Layers',
      hasPixels && chosen.length > 0 && linkButton('Use the pixels instead', () => chooseLayers(store, [])),
    ),
    hasPixels &&
      chosen.length === 0 &&
      h('p', { class: 'muted' }, 'With none ticked, the walls are found in the pixels.'),
    h('ul', { class: 'choices' }, rows),
  );
}
