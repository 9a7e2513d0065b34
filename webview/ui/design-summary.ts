import { h, type JSX } from 'preact';
import { counted } from '../../src/base';
import type { DesignFailure } from '../../src/operations/design';
import { padded } from '../../src/plan/geometry';
import { formatMargin, formatShare, verdictOf } from '../../src/present/maps';
import type { ShownDesign } from '../../src/present/preview-protocol';
import type { Rung } from '../../src/search';
import { showFloor } from '../state/receive';
import type { Store } from '../state/state';
import { icon, iconButton, linkButton, VERDICTS } from './toolkit';
import { note } from './widgets';

/** The lowest bar is this much of the highest, so that small differences show. */
const LEAST_BAR = 0.25;
const AROUND_HOLE_M = 5;

/** The design that was just made: what other numbers would give, and what it cannot meet. */
export function DesignSummary({ store, design }: { store: Store; design: ShownDesign }): JSX.Element {
  const { headline, notes, ladder, met, isAtRisk, failures } = design;
  const verdict = VERDICTS[verdictOf({ passed: met, isAtRisk })];
  return h(
    'section',
    { class: `design ${verdict.style}`, 'aria-label': 'Design' },
    h(
      'h2',
      null,
      icon(verdict.icon),
      headline,
      iconButton('close', 'Close', () => store.set({ designed: undefined })),
    ),
    ladder.length > 1 && ladderOf(store, design),
    failures.map((failure) => failureOf(store, failure)),
    notes.length > 0 &&
      h(
        'details',
        { open: met && isAtRisk },
        h('summary', null, 'Details'),
        h('p', { class: 'muted' }, notes.join(' ')),
      ),
  );
}

function ladderOf(store: Store, { ladder, placed, model }: ShownDesign): JSX.Element {
  const shares = ladder.map(({ coverage }) => coverage);
  const [least, most] = [Math.min(...shares), Math.max(...shares)];
  const hasAirtime = ladder.some(({ airtime }) => airtime !== undefined);
  const rungOf = ({ places, coverage, passes, met, marginDb, airtime }: Rung): JSX.Element => {
    const isTaken = places.length === placed.length;
    const margin = marginDb === undefined ? '–' : formatMargin(marginDb);
    const take = (): void =>
      store.post({ type: 'place', options: { places, model, without: placed.map(({ name }) => name) } });
    const height = LEAST_BAR + (1 - LEAST_BAR) * (most > least ? (coverage - least) / (most - least) : 1);
    const title = `${isTaken ? 'This design has' : 'Take'} ${counted(places.length, 'access point')}${passes && !met ? ': passes on paper only' : ''}`;
    return h(
      'button',
      {
        class: `rung ${VERDICTS[verdictOf({ passed: passes, isAtRisk: !met })].style}`,
        title,
        'aria-label': `${title}: coverage ${formatShare(coverage)}, to spare ${margin}`,
        'aria-pressed': isTaken,
        onClick: isTaken ? undefined : take,
      },
      h('span', { class: 'column' }, h('span', { style: { height: `${100 * height}%` } })),
      h('strong', null, places.length),
      h('span', null, formatShare(coverage)),
      h('span', { class: 'muted' }, margin),
      hasAirtime && h('span', { class: 'muted' }, airtime === undefined ? '–' : formatShare(airtime)),
    );
  };
  const labels = [
    'Click to take',
    'Access points',
    'With the margin',
    'To spare, dB',
    ...(hasAirtime ? ['Airtime'] : []),
  ].map((text) => h('span', null, text));
  return h(
    'div',
    { class: 'ladder' },
    h('div', { class: 'labels', 'aria-hidden': true }, labels),
    ladder.map(rungOf),
  );
}

function failureOf(store: Store, { summary, reason, holes }: DesignFailure): JSX.Element {
  const link = ({ text, floor, at: { x, y }, areaM2 }: DesignFailure['holes'][number]): JSX.Element =>
    linkButton(text, () => {
      showFloor(store, floor);
      store.choose({
        camera: padded({ minX: x, minY: y, maxX: x, maxY: y }, AROUND_HOLE_M + Math.sqrt(areaM2)),
      });
    });
  return note(h('strong', null, summary), ` ${reason} `, holes.map(link));
}
