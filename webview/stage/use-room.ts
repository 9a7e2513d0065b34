import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Box } from '../../src/present/maps';
import type { Store } from '../state/store';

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
export function useRoom(store: Store, fit?: string): Room {
  const element = useRef<HTMLDivElement>(null);
  const [boxes, setBoxes] = useState({
    box: { x: 0, y: 0, width: 0, height: 0 },
    fitted: { x: 0, y: 0, width: 0, height: 0 },
  });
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
