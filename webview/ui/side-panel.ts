import { h, type JSX } from 'preact';
import { hasRadios, type Scene, type Theme } from '../../src/present/maps';
import { Changes } from './changes';
import { FiguresOfBand } from './figures';
import { Networks } from './networks';
import { Properties } from './properties/properties';
import type { Props } from '../state/store';

type Tab = 'Figures' | 'Changes' | 'Networks' | 'Properties';

/** The figures, the networks heard or the properties. It is there before any figures, so that it never opens by itself. */
export function SidePanel({ store, pen, scene, theme }: Props & { scene: Scene; theme: Theme }): JSX.Element {
  const { figures: frame, inspecting, listing } = store.state;
  const hasScans = !!frame?.measured?.heard;
  const first = store.state.settings.layout === 'changes' ? 'Changes' : 'Figures';
  const wanted = listing && hasScans ? 'Networks' : (first === 'Changes' || hasRadios(scene)) && first;
  const shown: Tab = (!inspecting && wanted) || 'Properties';
  const tab = (label: Tab): JSX.Element =>
    h(
      'button',
      {
        role: 'tab',
        'aria-selected': label === shown,
        disabled: label === 'Figures' && !hasRadios(scene),
        onClick: () => store.set({ inspecting: label === 'Properties', listing: label === 'Networks' }),
      },
      label,
    );
  return h(
    'aside',
    {
      class: `panel ${shown === 'Figures' && frame && frame.layers.length > 1 ? 'brief' : ''}`,
      'aria-label': 'Figures and properties',
    },
    h('div', { class: 'tabs', role: 'tablist' }, tab(first), hasScans && tab('Networks'), tab('Properties')),
    h(
      'div',
      { key: shown, role: 'tabpanel' },
      shown === 'Figures' && frame && h(FiguresOfBand, { store, pen, scene, frame, theme }),
      shown === 'Changes' && frame?.change && h(Changes, { store, scene, change: frame.change }),
      shown === 'Networks' && frame?.networks && h(Networks, { store, pen, scene, radios: frame.networks }),
      shown === 'Properties' && h(Properties, { store, pen, scene }),
    ),
  );
}
