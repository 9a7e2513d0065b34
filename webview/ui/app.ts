import { h, type JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { legendHeight, paintLegend, svgOf, type MapView } from '../../src/maps';
import { Stage } from '../stage/stage';
import { readTheme } from '../stage/theme';
import { choiceOf } from '../state/request';
import { viewsOf } from '../state/views';
import { Criteria } from './criteria-table';
import { DesignSummary } from './design-summary';
import type { Props } from './props';
import { SidePanel } from './side-panel';
import { Svg } from './svg';
import { ToolRail } from './tool-rail';
import { Toolbar } from './toolbar';

export function App({ store, pen }: Props): JSX.Element {
  const { state } = store;
  const { scene, settings } = state;
  const theme = useMemo(readTheme, [state.themeEpoch]);
  const views = viewsOf(state, theme);
  const { layout, table } = choiceOf(state);
  const comparing = layout === 'criteria' && table;
  // It comes a moment before the text that it is about.
  const design = state.designed && state.designed.version >= state.version && state.designed.design;
  const frame = state.answer?.frame;
  // The panel waits until the pen is put down, or the first access point would shift the map under it.
  const hasFigures = useRef(false);
  if (state.tool === 'select')
    hasFigures.current = frame?.radios.some(({ neighbour }) => !neighbour) ?? false;
  const figures = settings.panel && !comparing && hasFigures.current;
  return h(
    'div',
    { class: 'app' },
    scene && h(Toolbar, { store, scene }),
    h(
      'main',
      null,
      h(
        'div',
        { class: 'work' },
        h(ToolRail, { store, pen }),
        comparing ? h(Criteria, { store, table }) : design && h(DesignSummary, { store, design }),
        h(Stage, { store, pen, views }),
        h(Svg, { name: 'legend', draw: (width) => legendSvg(views, width), inputs: [views] }),
      ),
      figures && scene && frame && h(SidePanel, { store, pen, scene, frame, theme }),
    ),
  );
}

function legendSvg(views: MapView[], width: number): string {
  if (!views.at(0)?.coloured) return '';
  return svgOf(width, legendHeight(views, width), 'Legend', (painter) =>
    paintLegend(painter, views, { x: 0, y: 0 }, width),
  );
}
