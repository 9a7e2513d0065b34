import { InputError } from '../../base/input-error';
import type { AccessPoint, Radio } from '../../plan/plan';
import { radiosOf, type PlacedRadio } from '../../plan/radios';
import { BAND_CHANNELS, bondOn } from '../../wifi';
import { radioLine } from '../print/devices';
import { words } from '../print/phrases';
import { wholeOption } from '../syntax/statement';
import { cite } from '../wording';
import type { Change } from './additions';
import type { Draft } from './draft';

/** A model is never changed: a radio that only the model states gets a line of its own. */
export function setChannels(draft: Draft, { channels }: Pick<Change<'setChannels'>, 'channels'>): void {
  const { channelHolders, inheritedRadios } = draft.analysis;
  const radios = new Map(radiosOf(draft.plan).map((placed) => [placed.radio.name, placed]));
  const newOptions = new Map<Radio, string>();
  for (const { radio: name, channel } of channels) {
    const [holder, placed] = [channelHolders.get(name), radios.get(name)];
    if (!holder || !placed) throw new InputError(`The plan no longer has a radio ${cite(name)}. Try again.`);
    const { radio, accessPoint } = placed;
    const needed = bondOn(draft.plan, radio, channel);
    const bond = needed !== radio.bond && needed;
    const onHead = holder.line === accessPoint.line ? holder.fields.channel : undefined;
    const isOnHead = onHead !== undefined && !isClaimedEarlier(draft, placed, channel);
    if (onHead && !isOnHead) draft.replace(holder.line, wholeOption(onHead), '');
    const isNew = holder.fields.channel?.value !== channel;
    if (inheritedRadios.has(name) && !isOnHead) {
      if (isNew || bond) newOptions.set(radio, words(`channel ${channel}`, bond && `bond ${bond}`));
      continue;
    }
    const own = draft.statement(radio.line);
    if (isNew) draft.setOption(isOnHead ? holder : own, 'channel', String(channel));
    if (bond) draft.setOption(own, 'bond', bond);
  }
  for (const accessPoint of draft.plan.accessPoints) addRadioLines(draft, accessPoint, newOptions);
}

/** On the access point's line, a channel goes to the first radio that has none of its own and could have it. */
function isClaimedEarlier(
  { analysis }: Draft,
  { radio, accessPoint: { radios } }: PlacedRadio,
  channel: number,
): boolean {
  return radios.slice(0, radios.indexOf(radio)).some(({ name, line, band }) => {
    const holder = analysis.channelHolders.get(name);
    return !(holder?.line === line && holder.fields.channel) && BAND_CHANNELS[band].includes(channel);
  });
}

function addRadioLines(draft: Draft, { line, radios }: AccessPoint, options: Map<Radio, string>): void {
  // Lines pair with a model's radios in turn, so those before it in its band need one too.
  const unwritten = radios.filter(
    ({ name, band }, index) =>
      draft.analysis.inheritedRadios.has(name) &&
      radios.slice(index).some((later) => later.band === band && options.has(later)),
  );
  if (unwritten.length === 0) return;
  const indent = draft.indentOf(draft.statement(line));
  draft.insertBefore(
    Math.max(...radios.map((radio) => radio.line)) + 1,
    unwritten.map((radio) => indent + radioLine(radio.band, options.get(radio) ?? (radio.off ? 'off' : ''))),
    false,
  );
}
