import { distance } from 'fastest-levenshtein';

const LONGEST_QUOTE = 40;
const LONGEST_SHORT_WORD = 5;
/** Keeps a text with thousands of names and hundreds of typos quick. */
const MOST_CANDIDATES = 500;

/** The user's own words within a message: short, on one line, and safe for a terminal. */
export function cite(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${short.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, '\ufffd')}"`;
}

/** `U+00A4` */
export function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** `a, b or c` */
export function either(words: readonly (string | number)[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join('');
}

export function count(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: 1 });
}

/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearestWord(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_QUOTE) return undefined;
  const typed = word.toLowerCase();
  let best: string | undefined;
  let least = Math.max(1, Math.floor(typed.length / 3 + 0.4)) + 0.5;
  let tried = 0;
  for (const candidate of candidates) {
    if (++tried > MOST_CANDIDATES) break;
    const slips = slipsBetween(typed, candidate.slice(0, 2 * LONGEST_QUOTE).toLowerCase());
    if (slips < least) [best, least] = [candidate, slips];
  }
  return best;
}

/**
 * Swapped letters and a word cut short count as about one slip. Another first letter or other digits make another
 * word, as with "stone" and "none", and in a short word so does any other letter, as with "roof" and "room".
 */
function slipsBetween(typed: string, meant: string): number {
  if (typed.replace(/\D/g, '') !== meant.replace(/\D/g, '')) return Infinity;
  const edits = distance(typed, meant);
  if (edits === 2 && [...typed].sort().join() === [...meant].sort().join()) return 0.9;
  if (typed.length > 1 && meant.startsWith(typed)) return Math.min(edits, 1.2);
  const hasOtherLetters = edits > Math.abs(typed.length - meant.length);
  const isAnotherWord = typed[0] !== meant[0] || (hasOtherLetters && meant.length <= LONGEST_SHORT_WORD);
  return edits < typed.length && !isAnotherWord ? edits : Infinity;
}

/** The user's text, so that Markdown shows it as it is: no link, picture, markup or icon. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ').replace(/[!-/:-@[-`{-~]/g, '\\$&');
}
