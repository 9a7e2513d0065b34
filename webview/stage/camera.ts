// How keys, the wheel and the mouse move what is in sight.
import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Bounds } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import { boundsIn, type Viewport } from '../../src/present/maps';

export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};
export const STEPS_WITH_SHIFT = 10;
export const ZOOM_STEP = 1.4;

const PIXELS_PER_M: [number, number] = [0.05, 2000];

export function zoomed({ minX, minY, maxX, maxY }: Bounds, factor: number): Bounds {
  const [dx, dy] = [maxX - minX, maxY - minY].map((span) => (span * (1 - 1 / factor)) / 2);
  return { minX: minX + dx, minY: minY + dy, maxX: maxX - dx, maxY: maxY - dy };
}

/** No further than it takes to show the point. */
export function pannedTo({ minX, minY, maxX, maxY }: Bounds, { x, y }: Point): Bounds {
  const dx = Math.min(0, x - minX) + Math.max(0, x - maxX);
  const dy = Math.min(0, y - minY) + Math.max(0, y - maxY);
  return { minX: minX + dx, minY: minY + dy, maxX: maxX + dx, maxY: maxY + dy };
}

/** The wheel zooms. The middle and right buttons pan, and so does the left one where it has nothing else to do. */
export function usePanAndZoom(
  onMove: (camera: Bounds) => void,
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
        onMove(boundsIn({ box: viewport.box, pixelsPerM: k, x, y })),
      );
    // The camera also moves by key, by resizing and in other panes. This is where d3 keeps its starting point.
    select(element.current).property(
      '__zoom',
      zoomIdentity.translate(viewport.x, viewport.y).scale(viewport.pixelsPerM),
    );
  });
}
