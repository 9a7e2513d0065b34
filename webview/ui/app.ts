import { h, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { legendHeight, paintLegend, svgOf, type MapView } from '../../src/present/maps';
import { Stage } from '../stage/stage';
import { readTheme } from './browser';
import { choiceOf } from '../state/request';
import { viewsOf } from '../state/views';
import { ContextBar } from './context-bar';
import { ContextMenu } from './context-menu';
import { Criteria } from './criteria-table';
import { DesignSummary } from './design-summary';
import { Notices } from './notices';
import type { Props } from '../state/store';
import { SidePanel } from './side-panel';
import { Svg } from './widgets';
import { ToolRail } from './tool-rail';
import { Toolbar } from './toolbar';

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
