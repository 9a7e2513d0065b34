import { groupBy, InputError } from '../../base';
import { isDirectional } from '../../plan/antennas';
import type { RadioProperties } from '../../plan/change';
import type { AccessPoint, Radio } from '../../plan/plan';
import { installedRadios, radiosOf, withWidth, type PlacedRadio } from '../../plan/radios';
import { BAND_CHANNELS, bondOn } from '../../wifi';
import type { QuickFix } from '../diagnostic';
import { nameText, numberText, words } from '../literals';
import type { Analysis, StatedRadio } from '../meaning/analysis';
import { radioLine } from '../print/devices';
import { wholeOption } from '../syntax/statement';
import { inserting } from '../text';
import { cite } from '../wording';
import type { Change, EditWriter } from './edit-writer';
import { flagOption, numberOption } from './properties';
import { RadioOptions } from './radio-options';

export function setRadio(writer: EditWriter, { lines, band, nth, values }: Change<'setRadio'>): void {
  for (const line of lines) {
    const options = new RadioOptions(writer, line);
    const { radios } = options.accessPoint;
    const radio = radios.filter((each) => each.band === band).at(nth);
    if (radio) change(writer, options, radios.indexOf(radio), differing(values, radio));
    else if (values.on && nth === 0) options.add(band);
    options.write();
  }
}

export function retune(writer: EditWriter, { radios: retunings }: Change<'retune'>): void {
  const wanted = withRadios(installedRadios(writer.plan), retunings).map((each) => {
    const { channel, widthMhz, powerDbm, off, radio } = each;
    const on = off === undefined ? undefined : !off;
    return { ...each, values: differing({ channel, widthMhz, powerDbm, on }, radio) };
  });
  const channels: Change<'setChannels'>['channels'] = [];
  for (const [{ line, radios }, ofOne] of groupBy(wanted, ({ accessPoint }) => accessPoint)) {
    if (ofOne.every(({ values }) => Object.keys(values).every((key) => key === 'channel'))) {
      for (const { radio, values } of ofOne)
        if (values.channel) channels.push({ radio: radio.name, channel: values.channel });
      continue;
    }
    const options = new RadioOptions(writer, line);
    for (const { radio, values } of ofOne) change(writer, options, radios.indexOf(radio), values);
    options.write();
  }
  setChannels(writer, { channels });
}

/** Finds each radio that a change names. */
function withRadios<Named extends { radio: string }>(
  radios: PlacedRadio[],
  named: Named[],
): (Omit<Named, 'radio'> & PlacedRadio)[] {
  const byName = new Map(radios.map((placed) => [placed.radio.name, placed]));
  return named.map((each) => {
    const placed = byName.get(each.radio);
    if (!placed) throw new InputError(`The plan no longer has a radio ${cite(each.radio)}. Try again.`);
    return { ...each, ...placed };
  });
}

export function turnAntennas(writer: EditWriter, { line, byDeg }: Change<'turnAntennas'>): void {
  const options = new RadioOptions(writer, line);
  const { radios } = options.accessPoint;
  const turned = ({ antenna }: Radio): string =>
    numberText((((antenna.directionDeg + byDeg) % 360) + 360) % 360);
  const head = writer.statement(line);
  const isShared = radios.every(({ line: own }) => own === line || !writer.statement(own).fields.direction);
  if (head.fields.direction && isShared) return writer.setOption(head, 'direction', turned(radios[0]));
  radios.forEach((radio, index) => {
    const pattern = writer.plan.antennaPatterns.get(radio.antenna.pattern);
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

function change({ plan }: EditWriter, options: RadioOptions, index: number, values: RadioProperties): void {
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

/** A model is never changed: a radio that only the model states gets a line of its own. */
export function setChannels(writer: EditWriter, { channels }: Pick<Change<'setChannels'>, 'channels'>): void {
  const newOptions = new Map<Radio, string>();
  for (const placed of withRadios(radiosOf(writer.plan), channels)) {
    const { radio, accessPoint, channel } = placed;
    const { channelHolder: holder, isInherited } = writer.analysis.radios.get(radio.name) as StatedRadio;
    const needed = bondOn(writer.plan, radio, channel);
    const bond = needed !== radio.bond && needed;
    const onHead = holder.line === accessPoint.line ? holder.fields.channel : undefined;
    const isOnHead = onHead !== undefined && !isClaimedEarlier(writer, placed, channel);
    if (onHead && !isOnHead) writer.replace(holder.line, wholeOption(onHead), '');
    const isNew = holder.fields.channel?.value !== channel;
    if (isInherited && !isOnHead) {
      if (isNew || bond) newOptions.set(radio, words(`channel ${channel}`, bond && `bond ${bond}`));
      continue;
    }
    const own = writer.statement(radio.line);
    if (isNew) writer.setOption(isOnHead ? holder : own, 'channel', String(channel));
    if (bond) writer.setOption(own, 'bond', bond);
  }
  for (const accessPoint of writer.plan.accessPoints) addRadioLines(writer, accessPoint, newOptions);
}

/** On the access point's line, a channel goes to the first radio that has none of its own and could have it. */
function isClaimedEarlier(
  { analysis }: EditWriter,
  { radio, accessPoint: { radios } }: PlacedRadio,
  channel: number,
): boolean {
  return radios.slice(0, radios.indexOf(radio)).some(({ name, line, band }) => {
    const holder = analysis.radios.get(name)?.channelHolder;
    return !(holder?.line === line && holder.fields.channel) && BAND_CHANNELS[band].includes(channel);
  });
}

function addRadioLines(writer: EditWriter, { line, radios }: AccessPoint, options: Map<Radio, string>): void {
  // Lines pair with a model's radios in turn, so those before it in its band need one too.
  const unwritten = radios.filter(
    ({ name, band }, index) =>
      writer.analysis.radios.get(name)?.isInherited &&
      radios.slice(index).some((later) => later.band === band && options.has(later)),
  );
  if (unwritten.length === 0) return;
  const indent = writer.indentOf(writer.statement(line));
  writer.insertBefore(
    Math.max(...radios.map((radio) => radio.line)) + 1,
    unwritten.map((radio) => indent + radioLine(radio.band, options.get(radio) ?? (radio.off ? 'off' : ''))),
  );
}

export function setAddresses(writer: EditWriter, { radios }: Change<'setAddresses'>): void {
  const wanted = withRadios(installedRadios(writer.plan), radios);
  for (const [accessPoint, ofOne] of groupBy(wanted, (each) => each.accessPoint)) {
    const options = new RadioOptions(writer, accessPoint.line);
    options.handDown('bssid');
    for (const { radio, addresses } of ofOne)
      options.set(accessPoint.radios.indexOf(radio), { bssid: addresses.join(', ') || false });
    options.write();
  }
}

/** Adds further addresses to a radio that states one. */
export function addressesFix({ radios }: Analysis, radio: string, addresses: string[]): QuickFix | undefined {
  const holder = radios.get(radio)?.bssidHolder;
  const stated = holder?.fields.bssid;
  if (!holder || !stated) return undefined;
  return {
    title: `Add ${addresses.join(', ')} to ${cite(radio)}`,
    edits: [inserting(holder.line, stated.end, addresses.map((address) => `, ${address}`).join(''))],
  };
}
