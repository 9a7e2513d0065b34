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

/** Other people's text, on one line and with nothing in it that steers what stands around it. */
export function showable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, '\ufffd');
}
