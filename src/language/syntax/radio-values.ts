import { parseMacAddress } from '../../base';
import { BANDS, WIDTHS_MHZ, type Band, type WidthMhz } from '../../plan/radio-terms';
import { BAND_CHANNELS } from '../../wifi';
import type { Span } from '../text';
import { cite, either } from '../wording';
import { measure, readAmount, whole } from './quantities';
import type { Reader } from './reader';
import { readBand } from './values';

/** One entry of a `channels` list; a single channel has `from` equal to `to`. */
export interface ChannelRun extends Span {
  from: number;
  to: number;
  isRange: boolean;
}

/** One address of a `bssid` list, in lower case with colons. */
export interface TypedAddress extends Span {
  address: string;
}

const CHANNEL = whole('a channel number', 1, 233);
const WIDTH = measure('a channel width', ['MHz'], 1, 1000);
const RANGE_MARK = /^(\.\.\.?|-|to)$/;

export function readChannel(reader: Reader): number | 'auto' {
  if (reader.word() === 'auto') {
    reader.take('auto');
    return 'auto';
  }
  refuseChannelWithWidth(reader);
  return readAmount(reader, CHANNEL).value;
}

/** Scanners and controllers show a bonded channel as `36/80`, `1+5` or `6+`. */
function refuseChannelWithWidth(reader: Reader): void {
  const token = reader.peek();
  const [, channel, mark, second] = /^(\d+)([/@+-])(\d*)(?:mhz)?$/.exec(reader.word()) ?? [];
  if (!token || !channel) return;
  const isPair = '+-'.includes(mark) && (!second || Math.abs(Number(second) - Number(channel)) === 4);
  const widthMhz = isPair ? 40 : WIDTHS_MHZ.find((each) => '/@'.includes(mark) && each === Number(second));
  if (!widthMhz) return;
  const isUp = second ? Number(second) > Number(channel) : mark === '+';
  const hasWidth = reader.tokens.some(({ text }) => text.toLowerCase() === 'width');
  const isAmbiguous = isPair && Number(channel) < BAND_CHANNELS['5GHz'][0];
  const better = `${channel}${hasWidth ? '' : ` width ${widthMhz}`}${isAmbiguous ? ` bond ${isUp ? 'up' : 'down'}` : ''}`;
  reader.refuse(
    token,
    `Give the primary channel alone, and the width as an option: channel ${better}.`,
    better,
  );
}

export function readWidth(reader: Reader): WidthMhz {
  const token = reader.peek();
  const [, prefix, digits, sign] = /^(v?ht|he|eht)?(\d+)([+-])?$/.exec(reader.word()) ?? [];
  const named = WIDTHS_MHZ.find((widthMhz) => widthMhz === Number(digits));
  if (token && named && sign) {
    const better = `${named} bond ${sign === '+' ? 'up' : 'down'}`;
    reader.refuse(token, `Say which way it bonds as an option: width ${better}.`, better);
  }
  if (named && prefix) {
    reader.take(digits);
    return named;
  }
  const { value, start, end } = readAmount(reader, WIDTH);
  return (
    WIDTHS_MHZ.find((widthMhz) => widthMhz === value) ??
    reader.refuse({ start, end }, `A channel is ${either(WIDTHS_MHZ)} MHz wide.`)
  );
}

/** Before a list, a bare 5 or 6 may be its first channel. */
export function readListsBand(reader: Reader): Band {
  const token = reader.peek();
  const first = Number(/^\d+(?=$|\.\.|-)/.exec(reader.word())?.[0]);
  const isBand = reader.word(1) === 'ghz' || (first === 2 && /^4ghz$/.test(reader.word(2)));
  if (!token || !first || isBand) return readBand(reader, ['2.4GHz']);
  const message = `Name the band first, as in: ${reader.example}`;
  const second = parseInt(reader.word(1));
  if (first === 5 && BAND_CHANNELS['5GHz'].includes(second)) reader.refuse(token, message, '5GHz');
  const numbers = reader.tokens.flatMap(({ text }) => text.match(/\d+/g) ?? []).map(Number);
  const band = BANDS.find((each) => numbers.every((number) => BAND_CHANNELS[each].includes(number)));
  reader.refuse(token, message, band && `${band} ${token.text}`);
}

export function readChannelList(reader: Reader): ChannelRun[] {
  const runs: ChannelRun[] = [];
  do {
    if (reader.word() === 'and') reader.take(reader.peek(-1)?.kind === ',' ? '' : ',');
    runs.push(readRun(reader));
  } while (reader.accept(',') || reader.peek());
  return runs;
}

function readRun(reader: Reader): ChannelRun {
  const first = reader.peek();
  if (first?.kind !== 'atom') reader.expected('channels such as 1, 6, 11 or 36..48');
  let count = 1;
  if (RANGE_MARK.test(reader.word(1)) && reader.word(2)) count = 3;
  else if (reader.word(1) && (/(\.\.|-)$/.test(first.text) || /^(\.\.|-)/.test(reader.word(1)))) count = 2;
  const text = reader.phrase(count).replaceAll(' ', '');
  const span = { start: first.start, end: reader.peek(count - 1)?.end ?? first.end };
  const [, from, mark, to = from] = /^(\d{1,3})(?:(\.\.\.?|-|to)(\d{1,3}))?$/.exec(text) ?? [];
  if (!from) {
    const listed = /^\d+([/;]\d+)+$/.test(text) ? text.split(/[/;]/).join(', ') : undefined;
    reader.refuse(span, `Expected a channel such as 6 or a range such as 36..48, not ${cite(text)}.`, listed);
  }
  if (Number(from) > Number(to)) reader.refuse(span, `Write this range as ${to}..${from}.`, `${to}..${from}`);
  reader.takeAs(mark ? `${from}..${to}` : from, count);
  return { from: Number(from), to: Number(to), isRange: mark !== undefined, ...span };
}

/** One or more, in any of the usual ways to write a MAC address. */
export function readAddresses(reader: Reader): TypedAddress[] {
  const addresses: TypedAddress[] = [];
  do {
    const address = nextAddress(reader) ?? reader.expected('a MAC address such as 02:00:5e:10:00:01');
    const { start, end } = reader.take();
    addresses.push({ address, start, end });
  } while (reader.accept(',') || nextAddress(reader));
  return addresses;
}

/** All twelve digits must be there. In a typed address, a missing one may be a slip and not a leading zero. */
function nextAddress(reader: Reader): string | undefined {
  const text = reader.peek()?.text ?? '';
  return text.match(/[\da-f]/gi)?.length === 12 ? parseMacAddress(text) : undefined;
}
