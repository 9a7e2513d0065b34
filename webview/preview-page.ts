import { h, render } from 'preact';
import type { HostMessage, SavedState } from '../src/present/preview-protocol';
import { isSave, pressAnywhere } from './drawing/keys';
import { Pen } from './drawing/pen';
import { loadPicture } from './stage/canvas-painter';
import { Receiver } from './state/receive';
import { forAnotherPlan, initialState, Store, type Settings } from './state/state';
import { Sync } from './state/sync';
import { App } from './ui/app';
import { focusMap, keepFromEditor, onceAFrame, onThemeChange } from './ui/browser';

export function startPreview(): void {
  const host = acquireVsCodeApi<SavedState & { settings: Settings }>();
  const { uri = '', afresh } = document.body.dataset;
  const kept = host.getState();
  const store = new Store(
    initialState(afresh === 'true' && kept?.uri !== uri ? forAnotherPlan(kept?.settings) : kept?.settings),
    (message) => host.postMessage(message),
  );
  const pen = new Pen(store);
  const sync = new Sync(store);
  const receiver = new Receiver(store, sync);
  let saved: Settings | undefined;
  let pictures = Promise.resolve();

  function draw(): void {
    const { settings } = store.state;
    if (settings !== saved) host.setState({ uri, settings });
    saved = settings;
    render(h(App, { store, pen }), document.body);
  }

  store.subscribe(pacedByMaps(store, onceAFrame(draw)));
  store.subscribe(() => queueMicrotask(() => sync.update()));

  addEventListener('message', ({ data }: MessageEvent<HostMessage>) => {
    if (data.type !== 'picture') return receiver.receive(data);
    // In turn, so that a slow picture cannot replace a later one.
    pictures = pictures.then(async () => {
      const file = data.bytes ? await loadPicture(data.path, data.bytes) : { error: data.error };
      store.set({ pictures: new Map(store.state.pictures).set(data.path, file) });
    });
  });

  document.addEventListener('keydown', (event) => {
    const target = event.target instanceof HTMLElement ? event.target : undefined;
    const isShortcut = event.ctrlKey || event.metaKey;
    // What is typed in a field counts once it is left.
    if (isSave(event) && target?.matches('input')) focusMap();
    const typing =
      target?.closest(isShortcut ? 'input, textarea' : 'input, textarea, select') ??
      document.querySelector(':popover-open');
    if ((typing && !isSave(event)) || !pressAnywhere(store, pen, event)) return;
    keepFromEditor(event);
  });

  onThemeChange(() => store.set({ themeEpoch: store.state.themeEpoch + 1 }));
  store.post({ type: 'ready' });
  sync.update();
}

/** Where maps come more slowly than this, the marker goes ahead of them. */
const LONGEST_WAIT_MS = 100;
/** The request for the next map leaves through this thread. Once it is out, the solver works while the page draws. */
const HEAD_START_MS = 4;

/** While a device is dragged, each move waits to be drawn with the next map. Drawn alone, it would hold that map up. */
function pacedByMaps(store: Store, draw: () => void): () => void {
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
