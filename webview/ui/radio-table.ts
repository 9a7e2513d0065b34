import { h, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  areaNumber,
  areaUnit,
  formatNumber,
  formatShare,
  MAPS,
  withoutBand,
  type RadioRow,
} from '../../src/present/maps';
import { bringIntoSight } from '../drawing/keys';
import { objectsOnLines } from '../drawing/objects';
import { select } from '../drawing/selection';
import { showFloor } from '../state/receive';
import { choiceOf } from '../state/request';
import { sortedRadios, type Props, type RadioColumn } from '../state/state';
import { icon } from './toolkit';
import { meter, tableOf } from './widgets';

type Columns = [RadioColumn, string][];

const SETTINGS: Columns = [
  ['name', 'Radio'],
  ['channel', 'Ch'],
  ['powerDbm', 'dBm'],
];
const LOADS: Columns = [
  ['users', 'Users'],
  ['airtime', 'Airtime'],
];

export function RadioTable({ store, radios }: Pick<Props, 'store'> & { radios: RadioRow[] }): JSX.Element {
  const { scene, selection, settings } = store.state;
  const { sort } = settings;
  const units = scene?.units ?? 'm';
  const areas: Columns = [
    ['servedAreaM2', `Serves ${areaUnit(units)}`],
    ['jammedAreaM2', `Jammed ${areaUnit(units)}`],
  ];
  // There is room for one pair of columns, and the map in sight says which matters.
  const showsLoad = MAPS[choiceOf(store.state).layer.kind].needs === 'load';

  const heading = ([column, title]: [RadioColumn, string]): JSX.Element => {
    const sorted = sort.column === column;
    // Of areas and loads, the largest are the ones to look at.
    const descending = sorted ? !sort.descending : SETTINGS.every(([each]) => each !== column);
    return h(
      'th',
      { scope: 'col', 'aria-sort': sorted ? (sort.descending ? 'descending' : 'ascending') : undefined },
      h(
        'button',
        { onClick: () => store.choose({ sort: { column, descending } }) },
        title,
        sorted && icon(sort.descending ? 'arrow-small-down' : 'arrow-small-up'),
      ),
    );
  };
  const show = ({ floor, line, at }: RadioRow): void => {
    showFloor(store, floor);
    bringIntoSight(store, at);
    select(store, [line], false);
  };

  return useMemo(() => {
    const selected = objectsOnLines(scene, selection).flatMap(({ innerLines }) => innerLines ?? []);
    const row = (radio: RadioRow): JSX.Element => {
      const { name, channel, widthMhz, locked, neighbour, servedAreaM2, jammedAreaM2 } = radio;
      const floorName = scene && scene.floorNames.length > 1 && scene.floorNames[radio.floor];
      const { users = 0, airtime = 0 } = radio;
      const share = showsLoad ? airtime : jammedAreaM2 / servedAreaM2 || 0;
      const [served, burden, title] = showsLoad
        ? [String(users), formatShare(airtime), 'It sends, or waits for others']
        : [
            areaNumber(servedAreaM2, units),
            areaNumber(jammedAreaM2, units),
            `${formatShare(share)} of what it serves`,
          ];
      return h(
        'tr',
        {
          key: name,
          class: selected.includes(radio.line) ? 'selected' : undefined,
          onClick: () => show(radio),
        },
        h(
          'th',
          { scope: 'row' },
          h('button', { title: name }, withoutBand(name), floorName && h('small', null, floorName)),
        ),
        h(
          'td',
          { title: `${widthMhz} MHz${locked ? ', locked' : ''}` },
          locked && icon('lock-small'),
          channel ?? '–',
          widthMhz > 20 && h('small', null, `/${widthMhz}`),
        ),
        h('td', null, formatNumber(radio.powerDbm, 1)),
        neighbour
          ? h('td', { colSpan: 2, class: 'muted' }, 'neighbour')
          : [h('td', null, served), h('td', { title }, burden, meter(share))],
      );
    };
    const placed = radios.filter(({ isHeard }) => !isHeard);
    const headings = [...SETTINGS, ...(showsLoad ? LOADS : areas)].map(heading);
    const rows = sortedRadios(placed, sort).map(row);
    return tableOf(headings, rows, { class: 'radios', 'aria-label': 'Radios' });
  }, [radios, sort, scene, selection, showsLoad]);
}
