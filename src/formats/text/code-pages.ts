import type Iconv from 'iconv-lite';
import type * as Jschardet from 'jschardet';

// Nearly every file is UTF-8, so both libraries load on first use.
/* eslint-disable @typescript-eslint/no-require-imports */
export const iconv = (): typeof Iconv => require('iconv-lite');
export const jschardet = (): typeof Jschardet => require('jschardet');

/** The code pages that Windows saves in, weighted by how likely each is before a file is seen. */
const LATIN = { 'windows-1252': 1.7, 'windows-1250': 1, 'windows-1254': 1, 'windows-1257': 1 };
const ALL_SCRIPTS = {
  gb18030: 2,
  'windows-1251': 1.5,
  shift_jis: 1.5,
  'euc-kr': 1.5,
  'windows-1253': 1,
  'windows-1255': 1,
  'windows-1256': 1,
  big5: 1,
  cp874: 1,
  ...LATIN,
};
/** Accents stand among plain letters, and other scripts fill whole words. The second form is that of Shift JIS. */
const OTHER_SCRIPT_WORD = /[\x80-\x9f\xa1-\xff]{3}(?![\x80-\xff]{0,9}[a-z])|[\x81-\x9f][@-\xff][\x81-\x9f]/;
/** How much likelier the best reading must be than any that spells a word differently. */
const LEAST_LEAD = 1.1;
const SAMPLED_BYTES = 1 << 20;

/** Undefined where the text could as well be in another code page. */
export function detectCodePage(bytes: Buffer): string | undefined {
  // The detector expects prose. Among numbers and keywords it would overlook the few names that matter.
  const start = Math.max(0, bytes.findIndex((byte) => byte >= 0x80) - 100);
  const words = new Set(bytes.toString('latin1', start, start + SAMPLED_BYTES).split(/[\0-?]+/));
  const names = `${[...words].filter((word) => /[\x80-\xff]/.test(word)).join(' ')} `;
  const weights: Record<string, number> = OTHER_SCRIPT_WORD.test(names) ? ALL_SCRIPTS : LATIN;
  const sample = Buffer.from(names, 'latin1');
  const readings = jschardet()
    .detectAll(sample, { detectEncodings: Object.keys(weights), minimumThreshold: 0 })
    .flatMap(({ encoding, confidence }) => {
      const name = encoding?.toLowerCase();
      return name ? { name, score: confidence * weights[name], text: iconv().decode(sample, name) } : [];
    })
    .sort((a, b) => b.score - a.score);
  const [best] = readings;
  if (readings.some(({ text, score }) => text !== best.text && score * LEAST_LEAD > best.score))
    return undefined;
  // "Büro" is the same in all Latin code pages, and is then written back in the likeliest.
  return Object.keys(weights).find((name) =>
    readings.some((one) => one.name === name && one.text === best.text),
  );
}
