import { h, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ShownProblem } from '../../src/present/preview-protocol';
import { statusOf, type Props, type State } from '../state/state';
import { icon, iconButton, linkButton, spinner } from './toolkit';
import { noticeStrip, problemStrip } from './widgets';

/** Faults, in a strip of their own under the map. */
export function Notices({ store }: Props): JSX.Element {
  const { notice } = store.state;
  // A warning that the user lives with must not take the map's room for good.
  const [dismissed, setDismissed] = useState<string[]>([]);
  const problems = problemsOf(store.state).filter(
    ({ severity, message }) => severity === 'error' || !dismissed.includes(message),
  );
  const dismissAll = (): void => setDismissed(problemsOf(store.state).map(({ message }) => message));
  const [first] = problems;
  const line = first?.line ?? -1;
  return h(
    'div',
    { class: 'notices' },
    notice && noticeStrip(notice, () => store.set({ notice: undefined })),
    first &&
      problemStrip(
        first.severity,
        'status',
        [line >= 0 && linkButton(`Line ${line + 1}`, () => store.editLine(line)), first.message],
        problems.length > 1 && h('span', { class: 'more' }, `+${problems.length - 1} more`),
        first.severity === 'warning' && iconButton('close', 'Dismiss', dismissAll),
      ),
  );
}

/** The gravest first. */
function problemsOf({ failure, problems, pictures, scene }: State): ShownProblem[] {
  const stated = scene?.floor.picture;
  const message = stated && pictures.get(stated.path)?.error;
  const unreadable: ShownProblem[] = message ? [{ severity: 'warning', message, line: stated.line }] : [];
  const errors = problems.filter(({ severity }) => severity === 'error');
  const warnings = problems.filter(({ severity }) => severity !== 'error');
  return [...(failure ? [failure] : []), ...errors, ...unreadable, ...warnings];
}

export function StatusChip({ store: { state } }: Props): JSX.Element | null {
  const status = statusOf(state);
  const percent = state.progress ? ` ${Math.floor(100 * state.progress)}%` : '';
  const chip = (...content: (JSX.Element | string)[]): JSX.Element =>
    h('div', { class: `chip card ${status}` }, ...content);
  if (status === 'coarse') return chip(spinner(), `Coarse map · refining…${percent}`);
  if (status === 'partial') return chip(spinner(), `Map ready · solving the rest…${percent}`);
  // A map that follows a drag is always a moment behind, and a spinner would only slow it.
  if (status === 'working' && !state.dragged)
    return chip(spinner(), `${state.answer ? 'Updating' : 'Computing'}…${percent}`);
  return status === 'failed' && state.answer ? chip(icon('history'), 'Out of date') : null;
}
