import { h, type JSX } from 'preact';
import { columnsFor, layerCaption, type MapView } from '../../src/present/maps';
import { zoomBy } from '../drawing/keys';
import { fitFloor } from '../state/changes';
import { choiceOf } from '../state/request';
import { statusOf, type Props } from '../state/state';
import { shownAnswer, wholeFloorOf } from '../state/views';
import { useSize } from '../ui/browser';
import { EmptyState } from '../ui/empty-state';
import { StatusChip } from '../ui/notices';
import { ScanCard } from '../ui/scan-card';
import { zoomButtons } from '../ui/widgets';
import { Pane } from './pane';

/** The maps, and what lies over them. */
export function Stage(props: Props & { views: MapView[] }): JSX.Element {
  const { store, pen, views } = props;
  const { state } = store;
  const [element, { width, height }] = useSize<HTMLDivElement>();
  const answer = shownAnswer(state);
  const status = statusOf(state);
  const titled = views.length > 1 || choiceOf(state).layout !== 'single';
  const columns =
    width > 0 && views.length > 1 ? columnsFor(views.length, wholeFloorOf(state), width, height) : 1;

  const panes = views.map((view, index) => {
    const layer = view.coloured?.layer;
    const title = answer?.titles[index] ?? 'Floor plan';
    const caption =
      layer &&
      !layer.request.change &&
      layer.request.channel === undefined &&
      !answer?.frame.partial &&
      h('span', null, layerCaption(layer));
    return h(
      'section',
      { class: 'pane', key: index },
      titled && layer && h('h2', null, h('strong', null, title), caption),
      h(Pane, {
        store,
        pen,
        view,
        index,
        title,
        fit: titled ? undefined : `${state.fitCount} ${view.scene.floor.picture?.path} ${!view.picture}`,
        scaleBar: index === columns * Math.floor((views.length - 1) / columns),
      }),
    );
  });
  return h(
    'div',
    { id: 'stage', ref: element, 'data-state': status },
    h('div', { class: 'panes', style: { gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` } }, panes),
    h(EmptyState, props),
    state.scanPoint && h(ScanCard, { store, pen, point: state.scanPoint }),
    h(StatusChip, props),
    zoomButtons(
      (factor) => zoomBy(store, factor),
      () => fitFloor(store),
    ),
  );
}
