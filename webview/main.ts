import '@vscode/codicons/dist/codicon.css';
import { h, render } from 'preact';
import { pressAnywhere } from './drawing/keys';
import { Pen } from './drawing/pen';
import type { HostMessage, SavedState } from './protocol';
import { loadPicture } from './stage/pictures';
import { onThemeChange } from './stage/theme';
import { Receiver } from './state/receive';
import { initialState, type Settings } from './state/state';
import { Store } from './state/store';
import { Sync } from './state/sync';
import './styles/controls.css';
import './styles/design.css';
import './styles/layout.css';
import './styles/panel.css';
import './styles/stage.css';
import { App } from './ui/app';

const host = acquireVsCodeApi<SavedState & { settings: Settings }>();
const store = new Store(initialState(host.getState()?.settings), (message) => host.postMessage(message));
const pen = new Pen(store);
const sync = new Sync(store);
const receiver = new Receiver(store, sync);
let saved: Settings | undefined;
let scheduled = false;
let pictures = Promise.resolve();

/** However often the state changes, the screen is drawn once a frame, and not at all while it rests. */
function draw(): void {
  scheduled = false;
  const { settings } = store.state;
  if (settings !== saved) host.setState({ uri: document.body.dataset.uri ?? '', settings });
  saved = settings;
  render(h(App, { store, pen }), document.body);
}

store.subscribe(() => {
  if (scheduled) return;
  scheduled = true;
  requestAnimationFrame(draw);
});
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
  const typing = event.target instanceof Element && event.target.closest('input, select, :popover-open');
  if (typing || document.querySelector(':popover-open') || !pressAnywhere(store, pen, event)) return;
  // VS Code listens on the window, and would act on the key too.
  event.stopPropagation();
  event.preventDefault();
});

onThemeChange(() => store.set({ themeEpoch: store.state.themeEpoch + 1 }));
store.post({ type: 'ready' });
sync.update();
