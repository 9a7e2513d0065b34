import { InputError } from '../../base/input-error';
import { groupBy } from '../../base/statistics';
import { isDirectional } from '../../plan/antennas';
import type { RadioProperties } from '../../plan/change';
import type { Radio } from '../../plan/plan';
import { installedRadios, withWidth } from '../../plan/radios';
import { bondOn } from '../../wifi';
import { nameText } from '../names';
import { numberText } from '../numbers';
import { cite } from '../wording';
import type { Change } from './additions';
import { setChannels } from './channels';
import type { Draft } from './draft';
import { flagOption, numberOption } from './properties';
import { RadioOptions } from './radio-options';

export function setRadio(draft: Draft, { lines, band, nth, values }: Change<'setRadio'>): void {
  for (const line of lines) {
    const options = new RadioOptions(draft, line);
    const { radios } = options.accessPoint;
    const radio = radios.filter((each) => each.band === band).at(nth);
    if (radio) change(draft, options, radios.indexOf(radio), differing(values, radio));
    else if (values.on && nth === 0) options.add(band);
    options.write();
  }
}

export function retune(draft: Draft, { radios: retunings }: Change<'retune'>): void {
  const placedByName = new Map(installedRadios(draft.plan).map((placed) => [placed.radio.name, placed]));
  const wanted = retunings.map(({ radio: name, off, ...settings }) => {
    const placed = placedByName.get(name);
    if (!placed) throw new InputError(`The plan no longer has a radio ${cite(name)}. Try again.`);
    const values = differing({ ...settings, on: off === undefined ? undefined : !off }, placed.radio);
    return { ...placed, values };
  });
  const channels: Change<'setChannels'>['channels'] = [];
  for (const [{ line, radios }, ofOne] of groupBy(wanted, ({ accessPoint }) => accessPoint)) {
    if (ofOne.every(({ values }) => Object.keys(values).every((key) => key === 'channel'))) {
      for (const { radio, values } of ofOne)
        if (values.channel) channels.push({ radio: radio.name, channel: values.channel });
      continue;
    }
    const options = new RadioOptions(draft, line);
    for (const { radio, values } of ofOne) change(draft, options, radios.indexOf(radio), values);
    options.write();
  }
  setChannels(draft, { channels });
}

export function turnAntennas(draft: Draft, { line, byDeg }: Change<'turnAntennas'>): void {
  const options = new RadioOptions(draft, line);
  const { radios } = options.accessPoint;
  const turned = ({ antenna }: Radio): string =>
    numberText((((antenna.directionDeg + byDeg) % 360) + 360) % 360);
  const head = draft.statement(line);
  const isShared = radios.every(({ line: own }) => own === line || !draft.statement(own).fields.direction);
  if (head.fields.direction && isShared) return draft.setOption(head, 'direction', turned(radios[0]));
  radios.forEach((radio, index) => {
    const pattern = draft.plan.antennaPatterns.get(radio.antenna.pattern);
    if (!pattern || isDirectional(pattern)) options.set(index, { direction: turned(radio) });
  });
  options.write();
}

/** What a radio has already is not written again, so it goes on following its model. */
function differing(values: RadioProperties, radio: Radio): RadioProperties {
  const channel = radio.faultyChannel ? undefined : (radio.channel ?? null);
  const present: RadioProperties = { ...radio, ...radio.antenna, on: !radio.off, channel };
  return Object.fromEntries(
    Object.entries(values).filter(
      ([key, value]) => value !== undefined && value !== present[key as keyof RadioProperties],
    ),
  );
}

function change({ plan }: Draft, options: RadioOptions, index: number, values: RadioProperties): void {
  const radio = options.accessPoint.radios[index];
  const { on, channel, pattern } = values;
  // Without a channel there is nothing to keep.
  const locked = channel === null && radio.locked ? false : values.locked;
  const lockedOn = locked === false ? options.modelLineWith(index, 'locked') : undefined;
  if (lockedOn !== undefined) {
    const message = `The model locks this channel, on line ${lockedOn + 1}. Remove "locked" there.`;
    throw new InputError(message, { line: lockedOn });
  }
  if (on) options.handDown('off');
  if (locked === false) options.handDown('locked');
  if (channel !== undefined) options.handDown('channel');
  const widened = values.widthMhz ? withWidth(radio, values.widthMhz) : radio;
  const primary = channel ?? (values.widthMhz && radio.channel);
  const bond = primary ? bondOn(plan, widened, primary) : undefined;
  const automatic = options.modelLineWith(index, 'channel') !== undefined && 'auto';
  options.set(index, {
    power: numberOption(values.powerDbm),
    width: numberOption(values.widthMhz),
    channel: channel === null ? automatic : numberOption(channel),
    bond: values.widthMhz ? (bond ?? false) : bond === radio.bond ? undefined : bond,
    locked: flagOption(locked),
    off: on === undefined ? undefined : flagOption(!on),
    antenna: pattern && nameText(pattern),
    direction: numberOption(values.directionDeg),
    tilt: numberOption(values.tiltDeg),
  });
}
