import { mean } from '../../../base';
import type { HeardChannel } from '../../../plan/measurements';
import { WIDTHS_MHZ, type Band } from '../../../plan/radio-terms';
import { blockOf, bondTowards, channelAt, hasChoiceOfBlocks } from '../../../wifi';
import type { ImportDraft, ImportedRadio } from '../import-draft';
import type { Json } from '../json';
import { bandOfChannel } from '../radio-settings';

type Tuning = Pick<ImportedRadio, 'band' | 'channel' | 'widthMhz' | 'bond'>;
type Member = Pick<HeardChannel, 'band' | 'channel'> | undefined;

const LOWEST_MHZ = 2400;

/** Old schemas list the 20 MHz members of a channel by number, and new ones by frequency; the primary is first. */
export function membersOf(record: Json, antennaBand?: Band): Member[] {
  const frequencies = record.numbers('channelByCenterFrequencyDefinedNarrowChannels');
  return (frequencies.length > 0 ? frequencies : record.numbers('channel')).map((number) =>
    number >= LOWEST_MHZ
      ? channelAt(number)
      : { band: antennaBand ?? bandOfChannel(number) ?? '2.4GHz', channel: number },
  );
}

export function tuningOf(record: Json, draft: ImportDraft, antennaBand?: Band): Tuning {
  const members = membersOf(record, antennaBand);
  const tuning = bonded(members);
  if (!tuning && members.length > 0)
    draft.doubts.add('radio(s) named a frequency that is no channel, and got none.');
  if (tuning && !isBlock(tuning, members)) {
    draft.doubts.add(
      'radio(s) listed channels that make no bonded block, and kept only the primary and the width.',
    );
  }
  return tuning ?? { band: antennaBand ?? '2.4GHz', widthMhz: 20 };
}

/** Of a measurement. It has no width where its channels make no block. */
export function heardChannel(record: Json): HeardChannel | undefined {
  const members = membersOf(record);
  const tuning = bonded(members);
  if (!tuning) return undefined;
  if (!isBlock(tuning, members) || !blockOf(tuning, tuning.channel)) return members[0];
  return { ...tuning, bond: hasChoiceOfBlocks(tuning) ? tuning.bond : undefined };
}

function bonded(members: Member[]): Required<HeardChannel> | undefined {
  const [primary] = members;
  const widthMhz = WIDTHS_MHZ.find((width) => width === 20 * members.length) ?? 20;
  const centre = mean(members.map((member) => member?.channel ?? NaN));
  return primary && { ...primary, widthMhz, bond: bondTowards(primary.channel, centre) };
}

function isBlock(tuning: Required<HeardChannel>, members: Member[]): boolean {
  const block = blockOf(tuning, tuning.channel);
  return !block || members.every((member) => member && block.channels.includes(member.channel));
}
