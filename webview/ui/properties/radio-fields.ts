import { h, type JSX } from 'preact';
import type { RadioProperties } from '../../../src/plan/change';
import type { AccessPoint, Radio } from '../../../src/plan/plan';
import { BANDS, type WidthMhz } from '../../../src/plan/radio-terms';
import { formatBand, type Scene } from '../../../src/present/maps';
import { BAND_CHANNELS, channelFault, radarRisk, regionBands, widthsOf } from '../../../src/wifi';
import { linesOf } from '../../drawing/objects';
import { submit } from '../../state/changes';
import type { Store } from '../../state/state';
import type { Option } from '../toolkit';
import { choiceField, flagField, numberField, powerField } from './fields';

const RISK_NAMES = [undefined, 'DFS', 'Weather radar'];

/** A group for each radio that any of them has, and a switch for each band that they could have. */
export function radioFields(store: Store, scene: Scene, accessPoints: AccessPoint[]): JSX.Element[] {
  return BANDS.flatMap((band) => {
    const inBand = accessPoints.map(({ radios }) => radios.filter((radio) => radio.band === band));
    const group = (nth: number): JSX.Element => {
      const all = inBand.map((radios) => radios.at(nth));
      const isOn = all.map((radio) => radio !== undefined && !radio.off);
      const radios = all.filter((radio, index): radio is Radio => isOn[index]);
      const owners = accessPoints.filter((_, index) => isOn[index]);
      const set = (values: RadioProperties, of = owners): void =>
        submit(store, { kind: 'setRadio', lines: linesOf(of), band, nth, values });
      const title = formatBand(band) + (nth > 0 ? ` (${nth + 1})` : '');
      return h(
        'div',
        { key: title, class: 'radio', role: 'group', 'aria-label': title },
        flagField(title, isOn, (on) => set({ on }, accessPoints)),
        radios.length > 0 && h('div', { class: 'fields' }, ...settingsOf(store, scene, radios, owners, set)),
      );
    };
    const least = Number(regionBands(scene.region).includes(band));
    const count = Math.max(least, ...inBand.map(({ length }) => length));
    return Array.from({ length: count }, (_, nth) => group(nth));
  });
}

function settingsOf(
  store: Store,
  scene: Scene,
  radios: Radio[],
  owners: AccessPoint[],
  set: (values: RadioProperties) => void,
): JSX.Element[] {
  const [first] = radios;
  const { band } = first;
  const antennas = radios.map(({ antenna }) => antenna);
  const widths = widthsOf(band, first.standard).filter((width) =>
    radios.every(({ standard }) => widthsOf(band, standard).includes(width)),
  );
  // A neighbour's channel need not be legal.
  const channels = BAND_CHANNELS[band]
    .filter((channel) =>
      radios.every((radio, at) => owners[at].neighbour || !channelFault(radio, channel, scene.region)),
    )
    .map((channel): Option => ({
      value: String(channel),
      label: String(channel),
      group: RISK_NAMES[radarRisk(first, channel, scene.region)],
    }));
  const known = scene.antennas.map((value) => ({ value, label: value }));
  const patterns = antennas.map(({ pattern }) => pattern);
  const angleField = (
    label: string,
    key: 'directionDeg' | 'tiltDeg',
    ignores: (pattern: string) => boolean,
  ): JSX.Element => {
    const angles = antennas.map((antenna) => antenna[key]);
    return numberField(store, label, angles, (degrees) => set({ [key]: degrees }), patterns.every(ignores));
  };
  return [
    powerField(store, radios, set),
    choiceField(
      'Width',
      widths.map((width) => ({ value: String(width), label: `${width} MHz` })),
      radios.map(({ widthMhz }) => String(widthMhz)),
      (width) => set({ widthMhz: Number(width) as WidthMhz }),
    ),
    choiceField(
      'Channel',
      [{ value: '', label: 'None yet' }, ...channels],
      radios.map(({ channel, faultyChannel }) => (faultyChannel ? 'Error' : String(channel ?? ''))),
      (channel) => set({ channel: channel ? Number(channel) : null }),
    ),
    flagField(
      'Locked',
      radios.map(({ locked }) => locked),
      (locked) => set({ locked }),
      radios.every(({ channel, locked }) => channel === undefined && !locked),
    ),
    choiceField('Antenna', known, patterns, (pattern) => set({ pattern })),
    angleField('Direction (°)', 'directionDeg', (pattern) => scene.beams[pattern] === false),
    angleField('Tilt (°)', 'tiltDeg', (pattern) => pattern === 'isotropic'),
  ];
}
