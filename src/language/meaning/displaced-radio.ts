import type { Band } from '../../plan/radio-terms';
import { BAND_CHANNELS } from '../../wifi';
import { radioLine } from '../print/devices';
import { wholeOption } from '../syntax/statement';
import { inserting, replacing } from '../text';
import { report, type Analysis, type Device } from './analysis';

/** The options that can be meant for one radio only. */
const PERSONAL = ['channel', 'bond', 'locked', 'bssid'] as const;

/**
 * The first `radio` line takes the place of a device's 2.4 GHz radio, where most people mean to add to it. The
 * channel on the device's own line gives that away. Returns whether this was reported.
 */
export function reportDisplacedRadio(analysis: Analysis, { head, radios }: Device): boolean {
  const { channel, band } = head.fields;
  const isIn = (each: Band): boolean => BAND_CHANNELS[each].some((number) => number === channel?.value);
  if (!channel || band || !isIn('2.4GHz') || radios.some(({ complete }) => !complete)) return false;
  const bands = radios.flatMap(({ fields }) => fields.band?.value ?? []);
  const untuned = radios.flatMap(({ fields }) => (fields.channel ? [] : (fields.band?.value ?? [])));
  if (bands.length === 0 || bands.includes('2.4GHz') || untuned.some(isIn)) return false;

  const { lines, lineEnd } = analysis.document;
  const text = lines[head.line];
  const moved = PERSONAL.flatMap((key) => head.fields[key] ?? []);
  const options = moved.map(({ wordStart, end }) => text.slice(wordStart, end)).join(' ');
  const indent = lines[radios[0].line].slice(0, radios[0].start);
  const named = [...new Set(bands)];
  const message = `A "radio" line replaces the 2.4GHz radio, so channel ${channel.value} is lost, and this sends at ${named.join(' and ')} only. To keep that radio, add "radio 2.4GHz".`;
  report(
    analysis,
    untuned.length > 0 ? 'error' : 'warning',
    head,
    channel,
    message,
    {
      title: named.length > 1 ? 'Make tri-band' : 'Make dual-band',
      edits: [
        ...moved.map((field) => replacing(head.line, wholeOption(field), '')),
        inserting(head.line, text.length, lineEnd + indent + radioLine('2.4GHz', options).trimStart()),
      ],
    },
    { title: 'Remove the channel', edits: [replacing(head.line, wholeOption(channel), '')] },
  );
  return true;
}
