import { h, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import {
  bestOffer,
  paintBuilding,
  paintGround,
  paintOffer,
  paintScaleBar,
  toPlan,
  toScreen,
  viewportOf,
  type MapView,
} from '../../src/present/maps';
import { distance } from '../../src/plan/geometry';
import { hitTest } from '../drawing/hit-test';
import { pressOnMap, releaseOnMap } from '../drawing/keys';
import { DRAG_PIXELS } from '../drawing/pen';
import { pointAt } from '../drawing/scan-points';
import { selectedObjects } from '../drawing/selection';
import type { Pointer } from '../state/state';
import { cameraOf, offerAt } from '../state/views';
import type { Props } from '../state/store';
import { CanvasPainter } from './canvas-painter';
import { paintPlaces, paintServed } from './paint-design';
import { paintBelow, paintEditing, paintGrid } from './paint-editing';
import { Readout } from './readout';
import { usePanAndZoom } from './use-pan-and-zoom';
import { useRoom } from './use-room';
import { keepFromEditor, placeIn } from '../ui/browser';

const KEYS_LABEL =
  'Arrow keys move the cross-hair or the selection, Space clicks, and the square brackets go through the objects.';

type PaneProps = Props & { view: MapView; index: number; title: string; scaleBar: boolean; fit?: string };

/** One map. The map and what follows the pointer are on separate canvases, so that hovering is cheap. */
export function Pane(props: PaneProps): JSX.Element {
  const { store, pen, view, index, title, scaleBar, fit } = props;
  const { state } = store;
  const { designing } = state;
  const { element, box, fitted } = useRoom(store, fit);
  const [map, editing] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const camera = cameraOf(state);
  const viewport = { ...viewportOf(camera, fitted), box };
  const visible = viewport.pixelsPerM > 0;
  const latest = useRef(viewport);
  latest.current = viewport;
  const paper = (state.tool !== 'select' && state.tool !== 'box') || !view.coloured;
  const below = state.tool === 'align' || (paper && state.settings.below);
  const pointer = state.pointer?.pane === index ? state.pointer : undefined;
  const grabbable = pointer && !state.dragged ? pen.grabbable(pointer) : undefined;
  const offer = pointer && !state.dragged && !grabbable ? offerAt(state, pointer.at) : undefined;
  const picking = pointer && state.tool === 'select' && !state.dragged && !offer && !state.box && !state.menu;
  const hovered = picking ? hitTest(view.scene, pointer.at, pointer.pixelsPerM, state.selection) : grabbable;

  const pointerOf = (event: MouseEvent): Pointer => {
    const at = toPlan(latest.current, placeIn(element, event));
    return { at, pane: index, pixelsPerM: latest.current.pixelsPerM, extending: event.shiftKey };
  };
  usePanAndZoom(
    (moved) => store.choose({ camera: moved }),
    element,
    { ...viewport, box: fitted },
    (event) => store.state.tool === 'select' && !event.shiftKey && !pen.grabbable(pointerOf(event)),
  );

  useLayoutEffect(() => {
    if (!map.current || !visible) return;
    const painter = new CanvasPainter(map.current, viewport.box);
    if (paper) paintGrid(painter, view, viewport);
    paintGround(painter, view, viewport);
    if (designing) paintServed(painter, designing, view, viewport);
    if (below) paintBelow(painter, view, viewport);
    paintBuilding(painter, view, viewport);
    if (designing) paintPlaces(painter, designing, view, viewport);
    if (scaleBar) paintScaleBar(painter, view, viewport);
  }, [view, designing, camera, box, paper, below, scaleBar, devicePixelRatio]);
  useLayoutEffect(() => {
    if (!editing.current || !visible) return;
    const painter = new CanvasPainter(editing.current, viewport.box);
    paintEditing(painter, state, view, viewport, hovered);
    if (offer && offer !== (view.frame && bestOffer(view.frame)))
      paintOffer(painter, offer, viewport, view.scene.units);
  });

  const openMenuByKey = (on: Omit<Pointer, 'at'>): void => {
    const { left = 0, top = 0 } = element.current?.getBoundingClientRect() ?? {};
    const middle = toPlan(viewport, { x: box.width / 2, y: box.height / 2 });
    const at = selectedObjects(state).at(0)?.points[0] ?? pointer?.at ?? middle;
    const { x, y } = toScreen(viewport, at);
    pen.openMenu({ ...on, at, keyboard: true }, { x: left + x, y: top + y });
  };

  // Panning carries the plan along under the pointer, so only the screen can tell it from a click.
  const pressedAt = useRef<{ x: number; y: number }>({ x: 0, y: 0 });
  const cursor =
    (state.dragged ?? state.movedPoint)
      ? 'grabbing'
      : (grabbable ?? (pointer && pointAt(state, pointer)))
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
        pressedAt.current = { x: event.clientX, y: event.clientY };
        if (event.button !== 0) return;
        element.current?.setPointerCapture(event.pointerId);
        pen.down(pointerOf(event), event.altKey);
      },
      onPointerMove: (event: PointerEvent) => pen.move(pointerOf(event), event.altKey),
      onPointerUp: (event: PointerEvent) => {
        const travelled = distance(pressedAt.current, { x: event.clientX, y: event.clientY });
        if (event.button === 0) pen.up(pointerOf(event), event.altKey, travelled);
        // The right button also pans, so only letting go tells that the menu was meant. A Mac has Control for it.
        const asksForMenu = event.button === 2 || (event.ctrlKey && navigator.userAgent.includes('Mac'));
        if (asksForMenu && travelled < DRAG_PIXELS) pen.openMenu(pointerOf(event), pressedAt.current);
      },
      onPointerCancel: () => pen.cancel(),
      onPointerLeave: () => store.set({ pointer: undefined, snap: undefined }),
      onContextMenu: (event: MouseEvent) => event.preventDefault(),
      onKeyDown: (event: KeyboardEvent) => {
        const on = { pane: index, pixelsPerM: viewport.pixelsPerM };
        if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) openMenuByKey(on);
        else if (!pressOnMap(store, pen, event, on)) return;
        keepFromEditor(event);
      },
      onKeyUp: (event: KeyboardEvent) => releaseOnMap(store, event),
    },
    h('canvas', { ref: map }),
    h('canvas', { ref: editing }),
    picking && h(Readout, { state, view, viewport, pointer, object: hovered?.object }),
  );
}
