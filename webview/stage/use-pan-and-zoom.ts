import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { boundsIn, type Viewport } from '../../src/present/maps';
import type { Bounds } from '../../src/plan/geometry';

const PIXELS_PER_M: [number, number] = [0.05, 2000];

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
