const LOOK_ALIKES: [RegExp, string][] = [
  [/[\u00a0\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]/g, ' '],
  [/[\u201c-\u201f\u00ab\u00bb\uff02]/g, '"'],
  [/[\u2018-\u201b]/g, "'"],
  [/[\u2010-\u2014\u2212\uff0d]/g, '-'],
];

/** Splits at Windows, Unix and old Macintosh line ends. */
export function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}

/**
 * Replaces the spaces, quotes and minus signs of word processors with their ASCII forms.
 * The length stays the same, so positions in the result are positions in the original.
 */
export function plainCharacters(text: string): string {
  return LOOK_ALIKES.reduce((plain, [pattern, ascii]) => plain.replace(pattern, ascii), text);
}

/** Other people's text, with line breaks, control characters and bidirectional controls replaced. */
export function showable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, '\ufffd');
}

/** Control characters and bidirectional overrides, but for tabs and line feeds. */
const STEERING = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** With those characters spelt as a plan spells them: `\u{1b}`. */
export function spelledOut(text: string): string {
  return text.replace(STEERING, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`);
}

/** Undoes `spelledOut`. */
export function unspelled(text: string): string {
  return text.replace(/\\u\{([\da-f]{1,4})\}/g, (spelling, hex: string) => {
    const character = String.fromCharCode(parseInt(hex, 16));
    return spelledOut(character) === spelling ? character : spelling;
  });
}

/** Indented JSON with all those characters escaped. `JSON.stringify` escapes only the first 32. */
export function jsonText(value: unknown): string {
  const spelling = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, 2).replace(STEERING, spelling)}\n`;
}
