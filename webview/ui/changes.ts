import { h, type JSX } from 'preact';
import {
  verdictOf,
  type ChangeSummary,
  type FigureRow,
  type FrameChange,
  type Scene,
} from '../../src/present/maps';
import { showFloor } from '../state/receive';
import { statusOf, type Store } from '../state/state';
import { VERDICTS } from './toolkit';
import { capitalised, entry, note, section, tableOf } from './widgets';

type ChangesProps = { store: Store; scene: Scene; change: FrameChange };
type Change = ChangeSummary['changes'][number];

const ICONS: Record<Change['kind'], string> = {
  added: 'diff-added',
  removed: 'diff-removed',
  moved: 'move',
  retuned: 'broadcast',
  renamed: 'diff-renamed',
  changed: 'diff-modified',
};

/** What has changed since the last commit, and what that does. */
export function Changes({ store, scene, change }: ChangesProps): JSX.Element {
  const { headline, requirements, figures, changes, notes } = change;
  const { commit } = store.state;
  const reveal = (line?: number, floor = ''): void => {
    if (scene.floorNames.includes(floor)) showFloor(store, scene.floorNames.indexOf(floor));
    if (line !== undefined) store.post({ type: 'reveal', line });
  };
  const requirementRows = requirements.map(({ label, line, passed, isAtRisk, verdict, before, after }) =>
    entry(
      passed === undefined
        ? { style: 'change', icon: ICONS.removed }
        : VERDICTS[verdictOf({ passed, isAtRisk })],
      label,
      `${capitalised(verdict)}: ${before === '–' || before === after ? after : `${before} → ${after}`}`,
      { onClick: () => reveal(line) },
    ),
  );
  const changeRows = changes.map(({ kind, subject, detail, line, floor }) =>
    entry({ style: `change ${kind}`, icon: ICONS[kind] }, `${capitalised(kind)} ${subject}`, detail, {
      onClick: () => reveal(line, floor),
    }),
  );
  const standIns = (commit?.uncommitted ?? []).map(
    (path) => `${path} is not in the commit itself, so today's file stands in.`,
  );
  return h(
    'div',
    { class: `results changes ${statusOf(store.state)}` },
    h(
      'header',
      null,
      h('strong', null, headline),
      commit && h('span', { class: 'muted' }, `Since ${commit.id}: ${commit.subject}`),
    ),
    h(
      'div',
      { class: 'sections' },
      h(
        'div',
        null,
        [...notes, ...standIns].map((text) => note(text)),
        requirementRows.length > 0 && section('Requirements', '', requirementRows),
        figures.length > 0 && section('Figures', '', figureTable(figures)),
      ),
      h('div', null, changeRows.length > 0 && section('What changed', '', changeRows)),
    ),
  );
}

function figureTable(figures: FigureRow[]): JSX.Element {
  const row = ({ label, before, after, trend }: FigureRow): JSX.Element =>
    h(
      'tr',
      null,
      h('th', { scope: 'row' }, label),
      h('td', { class: 'muted' }, before),
      h('td', null, after),
      h('td', { class: trend }, trend),
    );
  const titles = ['', 'Before', 'Now', ''].map((title) => h('th', { scope: 'col' }, title));
  return tableOf(titles, figures.map(row));
}
