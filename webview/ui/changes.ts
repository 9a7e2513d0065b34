import { h, type ComponentChildren, type JSX } from 'preact';
import {
  verdictOf,
  type ChangeSummary,
  type FigureRow,
  type FrameChange,
  type Scene,
} from '../../src/present/maps';
import { showFloor } from '../state/receive';
import { statusOf } from '../state/status';
import type { Store } from '../state/store';
import { icon, VERDICTS } from './toolkit';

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
export function Changes({
  store,
  scene,
  change,
}: {
  store: Store;
  scene: Scene;
  change: FrameChange;
}): JSX.Element {
  const { headline, requirements, figures, changes, notes } = change;
  const { commit } = store.state;
  const reveal = (line?: number, floor = ''): void => {
    if (scene.floorNames.includes(floor)) showFloor(store, scene.floorNames.indexOf(floor));
    if (line !== undefined) store.post({ type: 'reveal', line });
  };
  const entry = (
    look: string,
    picture: string,
    title: string,
    detail: string,
    onClick: () => void,
  ): JSX.Element =>
    h(
      'button',
      { class: `requirement ${look}`, onClick },
      icon(picture),
      h('span', null, title),
      h('span', { class: 'muted' }, detail),
    );
  const requirementRows = requirements.map(({ label, line, passed, isAtRisk, verdict, before, after }) =>
    entry(
      passed === undefined ? 'change' : VERDICTS[verdictOf({ passed, isAtRisk })].style,
      passed === undefined ? ICONS.removed : VERDICTS[verdictOf({ passed, isAtRisk })].icon,
      label,
      `${capitalised(verdict)}: ${before === '–' || before === after ? after : `${before} → ${after}`}`,
      () => reveal(line),
    ),
  );
  const changeRows = changes.map(({ kind, subject, detail, line, floor }) =>
    entry(`change ${kind}`, ICONS[kind], `${capitalised(kind)} ${subject}`, detail, () =>
      reveal(line, floor),
    ),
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
        [...notes, ...standIns].map((note) => h('p', { class: 'note' }, note)),
        requirementRows.length > 0 && section('Requirements', requirementRows),
        figures.length > 0 && section('Figures', figureTable(figures)),
      ),
      h('div', null, changeRows.length > 0 && section('What changed', changeRows)),
    ),
  );
}

function capitalised(words: string): string {
  return words[0].toUpperCase() + words.slice(1);
}

function section(title: string, content: ComponentChildren): JSX.Element {
  return h('section', null, h('h2', null, title), content);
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
  return h('table', null, h('thead', null, h('tr', null, titles)), h('tbody', null, figures.map(row)));
}
