import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Box } from '../../src/maps';

interface Room {
  element: RefObject<HTMLDivElement>;
  /** The element's own box. */
  box: Box;
  /** The box that the plan is fitted to, seen from the element's corner. */
  fitted: Box;
}

/**
 * A panel or a message that comes and goes must not shift the plan under the pointer. So the plan stays fitted to
 * where the element was on the screen when `fit` or the window last changed. Without `fit`, it follows the element.
 */
export function useRoom(fit?: string): Room {
  const element = useRef<HTMLDivElement>(null);
  const [boxes, setBoxes] = useState({
    box: { x: 0, y: 0, width: 0, height: 0 },
    fitted: { x: 0, y: 0, width: 0, height: 0 },
  });
  useLayoutEffect(() => {
    let anchor: { rect: DOMRect; window: string } | undefined;
    const observer = new ResizeObserver(([{ target }]) => {
      const rect = target.getBoundingClientRect();
      const window = `${innerWidth} ${innerHeight}`;
      if (fit === undefined || anchor?.window !== window || anchor.rect.height === 0)
        anchor = { rect, window };
      const { x, y, width, height } = anchor.rect;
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
