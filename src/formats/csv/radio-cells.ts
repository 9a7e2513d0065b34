// How surveys and lists of access points write a frequency and a width.
import { WIDTHS_MHZ, type Band, type Bond, type WidthMhz } from '../../plan/radio-terms';
import { bandsBetween } from '../../wifi';

/** The sign after a width or a channel says on which side of the channel its block lies. */
export const BOND_OF_SIGN: Partial<Record<string, Bond>> = { '+': 'up', '-': 'down' };

/** Of a text that starts with a number in MHz or GHz. NaN for any other. */
export function megahertzIn(text: string): number {
  const value = parseFloat(text.replace(',', '.'));
  return Math.round(value < 10 ? 1000 * value : value);
}

export function bandAt(frequencyMhz: number): Band | undefined {
  return bandsBetween(frequencyMhz, frequencyMhz).at(0);
}

/** As in `80`, `80 MHz`, `VHT80` and `HT40-`. */
export function widthIn(text: string): { widthMhz: WidthMhz; bond?: Bond } | undefined {
  const [, digits, sign] = /^[a-z]*[ _]?(\d+)(?:[.,]0+)? ?(?:mhz|m)? ?([+-])?$/i.exec(text) ?? [];
  const widthMhz = WIDTHS_MHZ.find((each) => each === Number(digits));
  return widthMhz && { widthMhz, ...(sign && { bond: BOND_OF_SIGN[sign] }) };
}
