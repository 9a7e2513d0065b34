import { h, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../src/base';
import type { ListedRadio, Owner } from '../../src/plan/measurements';
import { formatBand, formatNumber, type Scene } from '../../src/present/maps';
import { amendSurvey } from '../drawing/scan-points';
import type { Props } from '../state/state';
import { button, linkButton, picker } from './toolkit';
import { meter, note, section } from './widgets';

/** Each has a picker with all our radios. */
const FIRST_SHOWN = 60;
/** Full and empty bars. */
const BAR_DBM = { most: -35, least: -95 };

type NetworksProps = Props & { scene: Scene; radios: ListedRadio[] };

/** The radios that the scans heard, and whose they are. */
export function Networks({ store, scene, radios }: NetworksProps): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const assign = (owners: { id: string; owner: Owner }[]): void =>
    amendSurvey(store, { kind: 'assign', owners });
  const guesses = radios.flatMap(({ id, guess }) => (guess ? { id, owner: { radio: guess } } : []));
  const isOurs = ({ owner }: ListedRadio): boolean => typeof owner !== 'string';

  const row = (radio: ListedRadio): JSX.Element => {
    const { id, ssids, addresses, band, channel, widthMhz, loudestDbm, owner, guess } = radio;
    const names = new Set([...scene.radioNames[band], ...(typeof owner === 'string' ? [] : [owner.radio])]);
    const options = [
      { value: 'neighbour', label: 'Neighbour' },
      { value: 'ignored', label: 'Ignore' },
      ...[...names].map((label) => ({ value: `=${label}`, label, group: 'Ours' })),
    ];
    const choose = (value: string): void =>
      assign([{ id, owner: value[0] === '=' ? { radio: value.slice(1) } : (value as Owner) }]);
    const name = ssids.join(', ') || 'No name';
    const facts = [
      formatBand(band),
      `ch ${channel}${widthMhz && widthMhz > 20 ? `/${widthMhz}` : ''}`,
      ...addresses.slice(0, 1).map((address) => `…${address.slice(-5)}`),
    ];
    const share = Math.max(0.05, Math.min(1, (loudestDbm - BAR_DBM.least) / (BAR_DBM.most - BAR_DBM.least)));
    return h(
      'li',
      { key: id, class: isOurs(radio) ? 'ours' : undefined },
      h(
        'bdi',
        { class: ssids.length > 0 ? undefined : 'muted', title: [name, ...addresses].join('\n') },
        name,
      ),
      picker(`Whose is ${name}?`, options, typeof owner === 'string' ? owner : `=${owner.radio}`, choose),
      h('small', null, meter(share), [`${formatNumber(loudestDbm)} dBm`, ...facts].join(' · ')),
      guess &&
        h(
          'small',
          null,
          'Seems to be ',
          linkButton(guess, () => choose(`=${guess}`), 'Mark it as that'),
        ),
    );
  };
  const group = (title: string, belongs: (radio: ListedRadio) => boolean): JSX.Element | false => {
    const all = radios.filter(belongs);
    const shown = showsAll ? all : all.slice(0, FIRST_SHOWN);
    return (
      all.length > 0 &&
      section(
        title,
        counted(all.length, 'radio'),
        h('ul', null, shown.map(row)),
        shown.length < all.length &&
          linkButton(`Show ${all.length - shown.length} more`, () => setShowsAll(true)),
      )
    );
  };
  return h(
    'div',
    { class: 'networks' },
    guesses.length > 0 &&
      note(
        'By their levels, these seem to be ours. Until they are marked, they count as neighbours.',
        button(
          guesses.length > 1 ? `Mark All ${guesses.length}` : 'Mark It',
          () => assign(guesses),
          'primary',
        ),
      ),
    group('Likely ours', ({ guess }) => !!guess),
    group('Ours', isOurs),
    group('Others', (radio) => !isOurs(radio) && !radio.guess),
  );
}
