import { h, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted } from '../../src/base';
import { BY_THICKNESS, type LayerChoice, type LayerKind, type Review } from '../../src/formats/import/types';
import { TOOLS } from '../drawing/tools';
import { materialOptions } from '../ui/properties/properties';
import { checkbox, linkButton, picker } from '../ui/toolkit';
import { chooseLayers, chosenLayers } from './answers';
import { MATERIALS } from './key';
import type { ReviewStore } from './store';

const KINDS = ['wall', 'door', 'window'].map((value) => ({ value, label: `${value}s` }));
const OF_OPENINGS = materialOptions({ materials: MATERIALS }, '2.4GHz').filter(
  ({ value }) => value !== 'none',
);
const OF_WALLS = [{ value: BY_THICKNESS, label: 'by thickness' }, ...OF_OPENINGS];

export function LayerList({ store, review }: { store: ReviewStore; review: Review }): JSX.Element {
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
            picker(`What ${name} holds`, KINDS, kind, setKind),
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
