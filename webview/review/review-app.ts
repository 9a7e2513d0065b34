import { h, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Theme } from '../../src/present/maps';
import { iconButton, spinner } from '../ui/toolkit';
import { HintBar, Toolbar } from './bars';
import { strokesOf, type Strokes } from './key';
import { SheetView } from './sheet-view';
import { SidePanel } from './side-panel';
import { lacksScale, type ReviewState, type ReviewStore } from './store';
import { problemStrip } from '../ui/widgets';

export function ReviewApp({ store, theme }: { store: ReviewStore; theme: Theme }): JSX.Element {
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
  const dismiss = iconButton('close', 'Dismiss', () => store.set({ notice: undefined }));
  return h(
    'div',
    { class: 'faults' },
    notice &&
      (status === 'failed'
        ? problemStrip('error', 'alert', notice)
        : problemStrip('warning', 'alert', notice, dismiss)),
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
