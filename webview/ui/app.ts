import { h, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  hasRadios,
  legendHeight,
  paintLegend,
  svgOf,
  type MapView,
  type Scene,
  type Theme,
} from '../../src/present/maps';
import { Stage } from '../stage/stage';
import { choiceOf } from '../state/request';
import type { Props } from '../state/state';
import { viewsOf } from '../state/views';
import { readTheme } from './browser';
import { Changes } from './changes';
import { ContextBar } from './context-bar';
import { ContextMenu } from './context-menu';
import { Criteria } from './criteria-table';
import { DesignSummary } from './design-summary';
import { FiguresOfBand } from './figures';
import { Networks } from './networks';
import { Notices } from './notices';
import { Properties } from './properties/properties';
import { ToolRail } from './tool-rail';
import { Toolbar } from './toolbar';
import { Svg } from './widgets';

type Tab = 'Figures' | 'Changes' | 'Networks' | 'Properties';

export function App({ store, pen }: Props): JSX.Element {
  const { state } = store;
  const { scene, settings, menu } = state;
  const theme = useMemo(readTheme, [state.themeEpoch]);
  const views = viewsOf(state, theme);
  const { layout, table } = choiceOf(state);
  const comparing = layout === 'criteria' && table;
  // It comes a moment before the text that it is about.
  const design = state.designed && state.designed.version >= state.version && state.designed.design;
  // Preact skips a node that it is given again. Under a dragged device, these change only with the figures.
  const { toolbar, rail, legend, panel } = useMemo(
    () => ({
      toolbar: scene && h(Toolbar, { store, pen, scene }),
      rail: h(ToolRail, { store, pen }),
      legend: h(Svg, { name: 'legend', draw: (width) => legendSvg(views, width), inputs: [views] }),
      panel: settings.panel && !comparing && scene && h(SidePanel, { store, pen, scene, theme }),
    }),
    [state.dragged?.kind === 'moveDevice' ? state.figures : state],
  );
  return h(
    'div',
    { class: 'app' },
    toolbar,
    h(
      'main',
      null,
      h(
        'div',
        { class: 'work' },
        rail,
        comparing ? h(Criteria, { store, table }) : design && h(DesignSummary, { store, design }),
        scene && h(ContextBar, { store, pen, scene }),
        h(Stage, { store, pen, views }),
        h(Notices, { store, pen }),
        legend,
      ),
      panel,
    ),
    scene && menu && h(ContextMenu, { store, pen, scene, menu }),
  );
}

function legendSvg(views: MapView[], width: number): string {
  const height = views.length > 0 ? legendHeight(views, width) : 0;
  if (height === 0) return '';
  return svgOf(width, height, 'Legend', (painter) => paintLegend(painter, views, { x: 0, y: 0 }, width));
}

/** The figures, the networks heard or the properties. It is there before any figures, so that it never opens by itself. */
function SidePanel({ store, pen, scene, theme }: Props & { scene: Scene; theme: Theme }): JSX.Element {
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
