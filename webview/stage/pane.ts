import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { h, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import {
  bestOffer,
  boundsIn,
  paintBuilding,
  paintGround,
  paintOffer,
  paintScaleBar,
  toPlan,
  viewportOf,
  type MapView,
  type Viewport,
} from '../../src/maps';
import { hitTest } from '../drawing/hit-test';
import { pressOnMap, releaseOnMap } from '../drawing/keys';
import type { Pointer } from '../state/state';
import { cameraOf, offerAt } from '../state/views';
import type { Props } from '../ui/props';
import { useSize } from '../ui/use-size';
import { CanvasPainter } from './canvas-painter';
import { paintPlaces, paintServed } from './paint-design';
import { paintEditing, paintGrid } from './paint-editing';
import { Readout } from './readout';

const PIXELS_PER_M: [number, number] = [0.05, 2000];
const KEYS_LABEL =
  'Arrow keys move the cross-hair or the selection, Space clicks, and the square brackets go through the objects.';

type PaneProps = Props & { view: MapView; index: number; title: string; scaleBar: boolean };

/** One map. The map and what follows the pointer are on separate canvases, so that hovering is cheap. */
export function Pane(props: PaneProps): JSX.Element {
  const { store, pen, view, index, title, scaleBar } = props;
  const { state } = store;
  const { designing } = state;
  const [element, size] = useSize<HTMLDivElement>();
  const [map, editing] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const camera = cameraOf(state);
  const viewport = viewportOf(camera, { x: 0, y: 0, ...size });
  const visible = viewport.pixelsPerM > 0;
  const latest = useRef(viewport);
  latest.current = viewport;
  const paper = state.tool !== 'select' || !view.coloured;
  const pointer = state.pointer?.pane === index ? state.pointer : undefined;
  const grabbable = pointer && !state.dragged ? pen.grabbable(pointer) : undefined;
  const offer = pointer && !state.dragged && !grabbable ? offerAt(state, pointer.at) : undefined;
  const picking = pointer && state.tool === 'select' && !state.dragged && !offer;
  const hovered = picking
    ? hitTest(view.scene, pointer.at, pointer.pixelsPerM, state.selectedLine)
    : grabbable;

  const pointerOf = (event: MouseEvent): Pointer => {
    const { left = 0, top = 0 } = element.current?.getBoundingClientRect() ?? {};
    const at = toPlan(latest.current, { x: event.clientX - left, y: event.clientY - top });
    return { at, pane: index, pixelsPerM: latest.current.pixelsPerM };
  };
  usePanAndZoom(
    props,
    element,
    viewport,
    (event) => store.state.tool === 'select' && !pen.grabbable(pointerOf(event)),
  );

  useLayoutEffect(() => {
    if (!map.current || !visible) return;
    const painter = new CanvasPainter(map.current, viewport.box);
    if (paper) paintGrid(painter, view, viewport);
    paintGround(painter, view, viewport);
    if (designing) paintServed(painter, designing, view, viewport);
    paintBuilding(painter, view, viewport);
    if (designing) paintPlaces(painter, designing, view, viewport);
    if (scaleBar) paintScaleBar(painter, view, viewport);
  }, [view, designing, camera, size, paper, scaleBar, devicePixelRatio]);
  useLayoutEffect(() => {
    if (!editing.current || !visible) return;
    const painter = new CanvasPainter(editing.current, viewport.box);
    paintEditing(painter, state, view, viewport, hovered);
    if (offer && offer !== (view.frame && bestOffer(view.frame))) paintOffer(painter, offer, viewport);
  });

  // Panning carries the plan along under the pointer, so only the screen can tell it from a click.
  const pressedAt = useRef<{ x: number; y: number }>({ x: 0, y: 0 });
  const cursor = state.dragged
    ? 'grabbing'
    : grabbable
      ? 'grab'
      : (hovered ?? offer)
        ? 'pointer'
        : state.tool === 'select'
          ? 'default'
          : 'crosshair';
  return h(
    'div',
    {
      ref: element,
      class: 'map',
      style: { cursor },
      tabIndex: 0,
      role: 'application',
      'aria-label': `${title}. ${KEYS_LABEL}`,
      'data-origin': `${viewport.x} ${viewport.y}`,
      'data-pixels-per-metre': viewport.pixelsPerM,
      onPointerDown: (event: PointerEvent) => {
        element.current?.focus();
        if (event.button !== 0) return;
        element.current?.setPointerCapture(event.pointerId);
        pressedAt.current = { x: event.clientX, y: event.clientY };
        pen.down(pointerOf(event), event.altKey);
      },
      onPointerMove: (event: PointerEvent) => pen.move(pointerOf(event), event.altKey),
      onPointerUp: (event: PointerEvent) => {
        const travelled = Math.hypot(
          event.clientX - pressedAt.current.x,
          event.clientY - pressedAt.current.y,
        );
        if (event.button === 0) pen.up(pointerOf(event), event.altKey, travelled);
      },
      onPointerCancel: () => pen.cancel(),
      onPointerLeave: () => store.set({ pointer: undefined, snap: undefined }),
      onContextMenu: (event: MouseEvent) => event.preventDefault(),
      onKeyDown: (event: KeyboardEvent) => {
        if (pressOnMap(store, pen, event, { pane: index, pixelsPerM: viewport.pixelsPerM }))
          event.preventDefault();
      },
      onKeyUp: (event: KeyboardEvent) => releaseOnMap(store, event),
    },
    h('canvas', { ref: map }),
    h('canvas', { ref: editing }),
    picking && h(Readout, { state, view, viewport, pointer, object: hovered?.object }),
  );
}

/** The wheel zooms. The middle and right buttons pan, and so does the left one where it has nothing else to do. */
function usePanAndZoom(
  { store }: Props,
  element: { current: HTMLDivElement | null },
  viewport: Viewport,
  isIdleAt: (event: MouseEvent) => boolean,
): void {
  const behaviour = useRef(zoom<HTMLDivElement, unknown>().scaleExtent(PIXELS_PER_M)).current;
  useLayoutEffect(() => {
    if (element.current) select(element.current).call(behaviour).on('dblclick.zoom', null);
  }, []);
  useLayoutEffect(() => {
    if (!element.current || !(viewport.pixelsPerM > 0)) return;
    behaviour
      .filter((event: MouseEvent) => event.type === 'wheel' || event.button > 0 || isIdleAt(event))
      .on('zoom', ({ transform: { k, x, y } }: D3ZoomEvent<HTMLDivElement, unknown>) =>
        store.choose({ camera: boundsIn({ box: viewport.box, pixelsPerM: k, x, y }) }),
      );
    // The camera also moves by key, by resizing and in other panes. This is where d3 keeps its starting point.
    select(element.current).property(
      '__zoom',
      zoomIdentity.translate(viewport.x, viewport.y).scale(viewport.pixelsPerM),
    );
  });
}
