import { h, type JSX } from 'preact';
import { hasRadios, type Scene, type Theme } from '../../src/maps';
import { FiguresOfBand } from './figures';
import { Properties } from './properties/properties';
import type { Props } from './props';

/** The figures, or the properties. It is there before there are any figures, so that it never opens by itself. */
export function SidePanel({ store, pen, scene, theme }: Props & { scene: Scene; theme: Theme }): JSX.Element {
  const { figures: frame, inspecting } = store.state;
  const showsFigures = hasRadios(scene) && !inspecting;
  const tab = (label: string, isFigures: boolean): JSX.Element =>
    h(
      'button',
      {
        role: 'tab',
        'aria-selected': isFigures === showsFigures,
        disabled: isFigures && !hasRadios(scene),
        onClick: () => store.set({ inspecting: !isFigures }),
      },
      label,
    );
  return h(
    'aside',
    {
      class: `panel ${showsFigures && frame && frame.layers.length > 1 ? 'brief' : ''}`,
      'aria-label': 'Figures and properties',
    },
    h('div', { class: 'tabs', role: 'tablist' }, tab('Figures', true), tab('Properties', false)),
    h(
      'div',
      { key: String(showsFigures), role: 'tabpanel' },
      showsFigures
        ? frame && h(FiguresOfBand, { store, pen, scene, frame, theme })
        : h(Properties, { store, pen, scene }),
    ),
  );
}
