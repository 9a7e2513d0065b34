import { h, render } from 'preact';
import { loadPicture } from '../stage/pictures';
import { keepFromEditor, onceAFrame, onThemeChange, readTheme } from '../ui/browser';
import { TOOLS } from './bars';
import type { ToReview } from '../../src/present/review-protocol';
import { ReviewApp } from './review-app';
import { ReviewStore, type Tool } from './store';

export function startReview(): void {
  const host = acquireVsCodeApi();
  const store = new ReviewStore((message) => host.postMessage(message));
  let theme = readTheme();
  const draw = onceAFrame(() => render(h(ReviewApp, { store, theme }), document.body));
  store.subscribe(draw);
  onThemeChange(() => {
    theme = readTheme();
    draw();
  });

  addEventListener('message', async ({ data }: MessageEvent<ToReview>) => {
    // Walls are never shown over the backdrop of another page.
    const bytes = data.type === 'review' && data.review.backdrop?.bytes;
    store.receive(data, bytes ? await loadPicture('The source', bytes) : undefined);
  });
  document.addEventListener('keydown', (event) => {
    const isTyping = event.target instanceof HTMLElement && event.target.matches('input:not([type]), select');
    if ((isTyping && event.key !== 'Escape') || !press(store, event)) return;
    keepFromEditor(event);
  });
  store.post({ type: 'ready' });
  draw();
}

/** Returns whether the key meant something. */
function press(store: ReviewStore, { key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  const letter = key.toLowerCase();
  const tool = (Object.keys(TOOLS) as Tool[]).find((name) => TOOLS[name].key === letter);
  if (altKey || shiftKey) return false;
  if (ctrlKey || metaKey) {
    if (letter === 'z') store.undo();
    else if (key === 'Enter') store.accept();
    else return false;
  } else if (tool) store.take(tool);
  else if (letter === 'h') store.set({ wallsHidden: !store.state.wallsHidden });
  else if (key === 'Escape') store.take(store.state.sketch.length > 0 ? store.state.tool : 'mend');
  else return false;
  return true;
}
