import { h, type JSX, type RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { distance } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import {
  bestOffer,
  paintBuilding,
  paintGround,
  paintOffer,
  paintScaleBar,
  toPlan,
  toScreen,
  viewportOf,
  type Box,
  type MapView,
} from '../../src/present/maps';
import { hitTest } from '../drawing/hit-test';
import { pressOnMap, releaseOnMap } from '../drawing/keys';
import { DRAG_PIXELS } from '../drawing/pen';
import { pointAt } from '../drawing/scan-points';
import { selectedObjects } from '../drawing/selection';
import type { Pointer, Props, Store } from '../state/state';
import { cameraOf, offerAt } from '../state/views';
import { keepFromEditor, placeIn } from '../ui/browser';
import { usePanAndZoom } from './camera';
import { CanvasPainter } from './canvas-painter';
import { paintBelow, paintEditing, paintGrid, paintPlaces, paintServed } from './paint-editing';
import { Readout } from './readout';

const KEYS_LABEL =
  'Arrow keys move the cross-hair or the selection, Space clicks, and the square brackets go through the objects.';

type PaneProps = Props & { view: MapView; index: number; title: string; scaleBar: boolean; fit?: string };

const NO_BOX: Box = { x: 0, y: 0, width: 0, height: 0 };

interface Room {
  element: RefObject<HTMLDivElement>;
  /** The element's own box. */
  box: Box;
  /** The box that the plan is fitted to, seen from the element's corner. */
  fitted: Box;
}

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
  const pressedAt = useRef<Point>({ x: 0, y: 0 });
  const cursorShape = (): string => {
    if (state.dragged ?? state.movedPoint) return 'grabbing';
    if (grabbable ?? (pointer && pointAt(state, pointer))) return 'grab';
    if (hovered ?? offer) return 'pointer';
    return state.tool === 'select' ? 'default' : 'crosshair';
  };
  return h(
    'div',
    {
      ref: element,
      class: 'map',
      style: { cursor: cursorShape() },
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

/**
 * A panel or a message that comes and goes must not shift the plan under the pointer. So the plan stays fitted to
 * where the element was on the screen when `fit` or the window last changed. Without `fit`, it follows the element.
 */
function useRoom(store: Store, fit?: string): Room {
  const element = useRef<HTMLDivElement>(null);
  const [boxes, setBoxes] = useState({ box: NO_BOX, fitted: NO_BOX });
  useLayoutEffect(() => {
    const { settings, fitCount } = store.state;
    // A zoom from before a reload means the same only in the same room.
    const kept = settings.camera && fitCount === 0 ? settings.room : undefined;
    let room = kept;
    const observer = new ResizeObserver(([{ target }]) => {
      const rect = target.getBoundingClientRect();
      const window = `${innerWidth} ${innerHeight}`;
      const present = { x: rect.x, y: rect.y, width: rect.width, height: rect.height, window };
      if (fit === undefined) room = present;
      else if (room?.window !== window || room.height === 0) {
        room = kept?.window === window && kept.height > 0 ? kept : present;
        store.choose({ room });
      }
      const { x, y, width, height } = room;
      setBoxes({
        box: { x: 0, y: 0, width: rect.width, height: rect.height },
        fitted: { x: x - rect.x, y: y - rect.y, width, height },
      });
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [fit]);
  return { element, ...boxes };
}
