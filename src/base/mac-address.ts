import { plainCharacters } from './characters';

/**
 * A MAC address as a plan has it: in lower case, with colons. It may be typed with colons, hyphens, dots, spaces or
 * nothing between the digits. Undefined for any other text.
 */
export function parseMacAddress(text: string): string | undefined {
  // Surveys ask for every row, and most have this form already.
  if (/^([\da-f]{2}:){5}[\da-f]{2}$/.test(text)) return text;
  const typed = plainCharacters(text).normalize('NFKC').toLowerCase().trim();
  // Some versions of macOS leave out leading zeros.
  const padded = /^(\w\w?:){5}\w\w?$/.test(typed) ? typed.replace(/\b\w\b/g, '0$&') : typed;
  const digits = padded.replace(/[\s:.-]/g, '');
  return /^[\da-f]{12}$/.test(digits) ? digits.replace(/..(?!$)/g, '$&:') : undefined;
}
