import { h, type JSX } from 'preact';
import { formatBand, formatNumber, formatShare } from '../../src/present/maps';
import type { BandComparison, ComparisonRow, Spread } from '../../src/search';
import { submit } from '../state/changes';
import { sidesOf } from '../state/request';
import type { Store } from '../state/state';
import { iconButton, linkButton } from './toolkit';
import { tableOf } from './widgets';

const SIDES = ['first', 'second'];

/** The paper's Table II. Any two of its rows can be shown as maps. */
export function Criteria({ store, table }: { store: Store; table: BandComparison }): JSX.Element {
  const { state } = store;
  const sides = sidesOf(state, table);
  const stale = state.settings.comparison?.version !== state.version;
  const cell = (mean: string, deviation: number): JSX.Element =>
    h('td', null, mean, h('small', null, deviation >= 0.05 && `± ${deviation.toFixed(1)}`));
  const share = ({ mean, deviation }: Spread): JSX.Element => cell(formatShare(mean), 100 * deviation);

  const row = (
    { label, referenceCost, jammed, sinrAbove10, best: channels }: ComparisonRow,
    index: number,
  ): JSX.Element => {
    const choices = SIDES.map((name, side) =>
      h('input', {
        type: 'radio',
        name,
        checked: sides[side] === index,
        title: `Show in the ${name} map`,
        'aria-label': `Show ${label} in the ${name} map`,
        onChange: () => store.choose({ sides: side === 0 ? [index, sides[1]] : [sides[0], index] }),
      }),
    );
    const apply = (): void => {
      submit(store, { kind: 'setChannels', channels });
      store.choose({ layout: 'single' });
    };
    return h(
      'tr',
      null,
      h('th', { scope: 'row' }, label),
      cell(formatNumber(referenceCost.mean, 1), referenceCost.deviation),
      share(jammed),
      share(sinrAbove10),
      h('td', null, choices),
      h('td', null, !stale && linkButton('Use', apply, 'Write the channels of its best run into the file')),
    );
  };
  const again = linkButton('Compare again', () => store.run('compare'));
  const cost = (index: string, meaning: string): JSX.Element =>
    h('th', { scope: 'col', class: 'spread' }, 'C', h('sub', null, index), meaning);
  const headings = [
    h('th', { scope: 'col' }, 'Channels from'),
    cost('ref', ''),
    cost('QoS', ' (jammed)'),
    h('th', { scope: 'col', class: 'spread' }, 'SINR > 10 dB'),
    h('th', { scope: 'col' }, 'Maps'),
    h('td', null),
  ];
  return h(
    'section',
    { class: stale ? 'criteria stale' : 'criteria' },
    h(
      'h2',
      null,
      'Criteria compared',
      stale
        ? h('span', null, 'The plan has changed since. ', again)
        : h('span', null, `${formatBand(table.band)} · mean ± deviation of ${table.rows[0].runs} runs`),
      iconButton('close', 'Close the comparison', () => store.choose({ layout: 'single' })),
    ),
    tableOf(headings, table.rows.map(row)),
  );
}
