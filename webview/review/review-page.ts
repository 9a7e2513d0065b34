import { h, render, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Theme } from '../../src/present/maps';
import type { ToReview } from '../../src/present/review-protocol';
import { loadPicture } from '../stage/canvas-painter';
import { keepFromEditor, onceAFrame, onThemeChange, readTheme } from '../ui/browser';
import { spinner } from '../ui/toolkit';
import { noticeStrip, problemStrip } from '../ui/widgets';
import { HintBar, Toolbar, TOOLS } from './bars';
import { strokesOf, type Strokes } from './paint';
import { SheetView } from './sheet-view';
import { SidePanel } from './side-panel';
import { lacksScale, ReviewStore, type ReviewState, type Tool } from './store';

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
  else if (letter === 'h') store.toggleWalls();
  else if (key === 'Escape') store.take(store.state.sketch.length > 0 ? store.state.tool : 'mend');
  else return false;
  return true;
}

function ReviewApp({ store, theme }: { store: ReviewStore; theme: Theme }): JSX.Element {
  const { state } = store;
  const { review, status } = state;
  const strokes = useMemo(() => (review ? strokesOf(state, review) : []), [review]);
  return h(
    'div',
    { class: 'app review' },
    h(Toolbar, { store }),
    h(
      'main',
      null,
      h(
        'div',
        { class: 'work' },
        h(HintBar, { store }),
        h(
          'div',
          { id: 'stage', 'data-state': status },
          review && h(SheetView, { store, review, strokes, theme }),
          progressChip(state),
          faults(store),
        ),
        key(strokes),
      ),
      review && h(SidePanel, { store, review }),
    ),
  );
}

function progressChip({ status, progress, review }: ReviewState): JSX.Element | false {
  const text = progress ? `${progress.message}… ${Math.floor(100 * progress.fraction)}%` : 'Finding walls…';
  return (
    status === 'working' &&
    h('div', { class: `chip card working ${review ? '' : 'alone'}`, role: 'status' }, spinner(), text)
  );
}

/** They lie over the sheet, which must not shift under the pointer. */
function faults(store: ReviewStore): JSX.Element {
  const { notice, status, review, backdrop } = store.state;
  // A missing scale is no fault, and is asked for beside its field.
  const problem = status === 'current' && review && !lacksScale(review) && review.problem;
  const dismiss = (): void => store.set({ notice: undefined });
  return h(
    'div',
    { class: 'faults' },
    notice && (status === 'failed' ? problemStrip('error', 'alert', notice) : noticeStrip(notice, dismiss)),
    problem && problemStrip('error', 'alert', problem),
    backdrop?.error && problemStrip('warning', 'alert', backdrop.error),
  );
}

function key(strokes: Strokes[]): JSX.Element {
  const entries = strokes.map(({ label, colour, look }) =>
    h('li', null, h('span', { class: `swatch ${look}`, style: { color: colour } }), label),
  );
  return h('ul', { class: 'legend key', 'aria-label': 'Key' }, entries);
}
