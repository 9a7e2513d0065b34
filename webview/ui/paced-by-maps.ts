import type { Store } from '../state/store';

/** Where maps come more slowly than this, the marker goes ahead of them. */
const LONGEST_WAIT_MS = 100;
/** The request for the next map leaves through this thread. Once it is out, the solver works while the page draws. */
const HEAD_START_MS = 4;

/** While a device is dragged, each move waits to be drawn with the next map. Drawn alone, it would hold that map up. */
export function pacedByMaps(store: Store, draw: () => void): () => void {
  let seen = store.state;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const drawNow = (): void => {
    clearTimeout(timer);
    timer = undefined;
    draw();
  };
  return () => {
    const [before, { dragged, answer }] = [seen, (seen = store.state)];
    if (dragged?.kind !== 'moveDevice' || !before.dragged) return drawNow();
    if (answer === before.answer) timer ??= setTimeout(drawNow, LONGEST_WAIT_MS);
    else {
      clearTimeout(timer);
      timer = setTimeout(drawNow, HEAD_START_MS);
    }
  };
}
