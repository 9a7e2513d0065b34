import { h, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Review } from '../../src/formats/import/types';
import { distance } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import { paintScaleBar, type Theme } from '../../src/present/maps';
import { DRAG_PIXELS } from '../drawing/pen';
import { ARROWS, pannedTo, STEPS_WITH_SHIFT, usePanAndZoom, ZOOM_STEP, zoomed } from '../stage/camera';
import { CanvasPainter } from '../stage/canvas-painter';
import { placeIn, useSize } from '../ui/browser';
import { zoomButtons } from '../ui/widgets';
import { click, foundAt } from './answers';
import { paintPointing, paintSheet, type Strokes } from './paint';
import type { ReviewStore } from './store';
import { Table } from './table';

const ARROW_PIXELS = 3;

interface SheetProps {
  store: ReviewStore;
  review: Review;
  strokes: Strokes[];
  theme: Theme;
}

/** The source with its walls. What follows the pointer has its own canvas, so that hovering is cheap. */
export function SheetView({ store, review, strokes, theme }: SheetProps): JSX.Element {
  const { state } = store;
  const { tool, pointer, camera, task, backdrop, answers, status, wallsHidden } = state;
  const [element, size] = useSize<HTMLDivElement>();
  const [sheet, pointing] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const box = { x: 0, y: 0, ...size };
  const table = new Table(review, box, camera);
  const hovered = tool === 'mend' && pointer ? foundAt(state, pointer, table.pixel) : undefined;
  // Events can come faster than frames.
  const latest = (): Table => new Table(review, box, store.state.camera);

  usePanAndZoom(
    (moved) => store.set({ camera: moved }),
    element,
    table.viewport,
    () => store.state.tool === 'mend',
  );
  useLayoutEffect(() => {
    if (document.hasFocus()) element.current?.focus();
  }, []);
  useLayoutEffect(() => {
    if (!sheet.current || size.width === 0) return;
    const painter = new CanvasPainter(sheet.current, box);
    paintSheet(painter, state, review, strokes, table);
    if (!task || !review.metresPerUnit) return;
    paintScaleBar(painter, { scene: task, theme }, { ...table.viewport, pixelsPerM: table.pixelsPerM });
  }, [strokes, backdrop, answers, status, wallsHidden, camera, size, theme, devicePixelRatio]);
  useLayoutEffect(() => {
    if (pointing.current && size.width > 0)
      paintPointing(new CanvasPainter(pointing.current, box), state, review, table, hovered);
  });

  const zoomBy = (factor: number): void => store.set({ camera: zoomed(latest().camera, factor) });
  const fit = (): void => store.set({ camera: undefined });
  const press = ({ key, shiftKey }: KeyboardEvent): boolean => {
    const [arrow, now, at] = [ARROWS[key], latest(), store.state.pointer];
    if (arrow) {
      const from = at ? now.toScreen(at) : { x: box.width / 2, y: box.height / 2 };
      const step = ARROW_PIXELS * (shiftKey ? STEPS_WITH_SHIFT : 1);
      const to = now.toSheet({ x: from.x + step * arrow.x, y: from.y - step * arrow.y });
      store.set({ pointer: { ...to, keyboard: true }, camera: pannedTo(now.camera, now.laid(to)) });
    } else if (key === ' ' && at) click(store, { x: at.x, y: at.y }, now.pixel);
    else if (key === '+' || key === '=') zoomBy(ZOOM_STEP);
    else if (key === '-') zoomBy(1 / ZOOM_STEP);
    else if (key === '0') fit();
    else return false;
    return true;
  };

  const pressedAt = useRef<Point>({ x: 0, y: 0 });
  const clickAt = (point: Point): void => click(store, latest().toSheet(point), latest().pixel);
  const origin = table.toScreen({ x: 0, y: review.yDown ? review.frame.maxY : 0 });
  const map = h(
    'div',
    {
      ref: element,
      class: 'map',
      style: { cursor: hovered ? 'pointer' : tool === 'mend' ? 'cell' : 'crosshair' },
      tabIndex: 0,
      role: 'application',
      'aria-label': 'The walls over their source. Arrow keys move the cross-hair, and Space clicks.',
      'data-origin': `${origin.x} ${origin.y}`,
      'data-pixels-per-metre': table.pixelsPerM,
      onPointerDown: (event: PointerEvent) => {
        element.current?.focus();
        pressedAt.current = placeIn(element, event);
        if (event.button !== 0 || store.state.tool === 'mend') return;
        element.current?.setPointerCapture(event.pointerId);
        if (store.state.sketch.length !== 1) clickAt(pressedAt.current);
      },
      onPointerMove: (event: PointerEvent) =>
        store.set({ pointer: latest().toSheet(placeIn(element, event)) }),
      onPointerUp: (event: PointerEvent) => {
        const hasPanned =
          store.state.tool === 'mend' && distance(pressedAt.current, placeIn(element, event)) >= DRAG_PIXELS;
        if (event.button === 0 && !hasPanned) clickAt(placeIn(element, event));
      },
      onPointerLeave: () => store.set({ pointer: undefined }),
      onContextMenu: (event: MouseEvent) => event.preventDefault(),
      onKeyDown: (event: KeyboardEvent) => {
        if (!event.ctrlKey && !event.metaKey && !event.altKey && press(event)) event.preventDefault();
      },
    },
    h('canvas', { ref: sheet }),
    h('canvas', { ref: pointing }),
  );
  return h('div', { class: 'panes' }, map, zoomButtons(zoomBy, fit));
}
