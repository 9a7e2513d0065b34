import { InputError, plainCharacters, rounded, splitLines } from '../../base';
import type { AntennaPattern } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { bandsBetween } from '../../wifi';
import type { Warning } from '../text/warning';

export interface MsiAntenna {
  pattern: AntennaPattern;
  warnings: Warning[];
}

interface Section {
  name: string;
  line: number;
  declaredRows?: number;
  samples: Sample[];
}

const DIPOLE_DBI = 2.15;
const MOST_GAIN_DBI = 60;
/** A table that stays this far from 0 is not plainly "dB below the peak". */
const PEAK_SLACK_DB = 0.5;
const WIDEST_GAP_DEG = 90;
const NUMBER = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;

export interface Sample {
  degrees: number;
  db: number;
}

/** Reads an MSI/Planet antenna file (.msi, .pln, .prn). */
export function readMsi(text: string): MsiAntenna {
  const warnings: Warning[] = [];
  const sections = new Map<string, Section>();
  let section: Section | undefined;
  let peakGainDbi: number | undefined;
  let bands: Band[] | undefined;
  splitLines(plainCharacters(text)).forEach((raw, line) => {
    const content = raw.replaceAll('"', '').trim();
    const [, word, rest] = /^([a-z_]+)[\s:=;,]*(.*)/i.exec(content) ?? [];
    const key = word?.toUpperCase();
    if (key === 'HORIZONTAL' || key === 'VERTICAL') {
      if (sections.has(key)) {
        throw new InputError(`The file has a second ${key} table. Keep one antenna in each file.`, { line });
      }
      section = { name: key, line, declaredRows: parseInt(rest) || undefined, samples: [] };
      sections.set(key, section);
    } else if (key === 'GAIN') peakGainDbi = gainDbi(rest, line, warnings);
    else if (key === 'FREQUENCY') bands = bandsNamed(rest);
    else if (section && !key && !/^(#|[\s;,]*$)/.test(content)) section.samples.push(sampleOf(content, line));
  });

  const [horizontalDb, verticalDb] = ['HORIZONTAL', 'VERTICAL'].map((name) => {
    const found = sections.get(name);
    if (found) return cutOf(found, peakGainDbi, warnings);
    throw new InputError(
      `The file has no ${name} table: it is cut off, or is not an MSI/Planet antenna file.`,
    );
  });
  if (peakGainDbi === undefined) {
    warnings.push({ message: 'The file states no GAIN, so 0 dBi is assumed. Give the radio a "gain".' });
  }
  return {
    pattern: { peakGainDbi: peakGainDbi ?? 0, horizontalDb, verticalDb, ...(bands && { bands }) },
    warnings,
  };
}

export function writeMsi(name: string, { peakGainDbi, horizontalDb, verticalDb }: AntennaPattern): string {
  const rows = (cut: number[]): string[] => cut.map((db, degrees) => `${degrees} ${rounded(db, 2)}`);
  const header = [`NAME ${name.replace(/\s+/g, ' ')}`, `GAIN ${rounded(peakGainDbi, 2)} dBi`];
  return [...header, 'HORIZONTAL 360', ...rows(horizontalDb), 'VERTICAL 360', ...rows(verticalDb), ''].join(
    '\n',
  );
}

function numberOf(word: string): number {
  return word.length < 40 && NUMBER.test(word) ? Number(word.replace(',', '.')) : NaN;
}

/** From `2450`, `5.5 GHz`, `5150-5850` or `2400/5500`. Undefined where the line gives no frequency. */
function bandsNamed(text: string): Band[] | undefined {
  const mhzOf = (word: string): number => {
    const value = numberOf(word.replace(/^(\d),(\d{3})$/, '$1$2'));
    // It is in GHz, MHz, kHz or Hz.
    return value * 1000 ** (1 - Math.floor(Math.log10(value * 10) / 3));
  };
  const number = String.raw`([1-9]\d*(?:\.\d+|,\d{1,3}(?!\d))?)`;
  const ranges = [
    ...text.matchAll(new RegExp(String.raw`${number}(?:\s*(?:[gm]hz)?\s*(?:-|to)\s*${number})?`, 'gi')),
  ];
  if (ranges.length === 0) return undefined;
  return [...new Set(ranges.flatMap(([, low, high = low]) => bandsBetween(mhzOf(low), mhzOf(high))))];
}

function gainDbi(text: string, line: number, warnings: Warning[]): number | undefined {
  const bare = text.replace(/[\s;()[\]]/g, '');
  if (bare === '') return undefined;
  const unit = /db[id]?/i.exec(bare)?.[0].toLowerCase();
  const value = numberOf(bare.replace(/db[id]?/i, ''));
  if (!(Math.abs(value) <= MOST_GAIN_DBI)) {
    throw new InputError(`"${text.slice(0, 40)}" is not an antenna's gain. Write it as in "GAIN 8 dBi".`, {
      line,
    });
  }
  if (unit === 'dbi') return value;
  if (unit !== 'dbd') {
    const message = `GAIN says neither dBi nor dBd, and was read as dBd, which is ${rounded(value + DIPOLE_DBI, 2)} dBi. Add the unit.`;
    warnings.push({ line, message });
  }
  return value + DIPOLE_DBI;
}

function sampleOf(content: string, line: number): Sample {
  const words = content
    .replace(/°|db[id]?/gi, ' ')
    .split(/,?[\s;]+/)
    .filter(Boolean);
  // "12,5" alone is an angle and a value; in "12 3,5" the comma is a decimal one.
  const [degrees, db, ...extra] = (words.length === 1 ? words[0].split(',') : words).map(numberOf);
  if (Math.abs(degrees) <= 360 && Math.abs(db) < 1000 && extra.length === 0) return { degrees, db };
  throw new InputError(`"${content.slice(0, 40)}" should be an angle and a value in dB, as in "90 12.5".`, {
    line,
  });
}

function cutOf(section: Section, peakGainDbi: number | undefined, warnings: Warning[]): number[] {
  checkComplete(section);
  const { name, line } = section;
  const values = everyDegree(section.samples);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const near = (db: number, other = NaN): boolean => Math.abs(db - other) <= PEAK_SLACK_DB;
  if (least < -PEAK_SLACK_DB) {
    const message = `The ${name} table has negative values, and was read as gains, not as losses.`;
    if (!near(most, 0)) warnings.push({ line, message });
    return belowPeak(values);
  }
  // Some converters add the gain to every loss. Taken literally, that would cancel the antenna's gain.
  if (!near(least, 0) && !near(least, peakGainDbi)) {
    const message = `The lowest loss in the ${name} table is ${rounded(least, 2)} dB, not 0. It was taken as the peak.`;
    warnings.push({ line, message });
  }
  return values.map((db) => db - least);
}

function checkComplete({ name, line, declaredRows, samples }: Section): void {
  const angles = samples.map(({ degrees }) => (degrees + 360) % 360).sort((a, b) => a - b);
  const gaps = angles.map((degrees, index) => (angles[index + 1] ?? angles[0] + 360) - degrees);
  const widestDeg = gaps.reduce((widest, gap) => Math.max(widest, gap), 0);
  // Some files say 360 whatever their step, so even steps around the circle count as complete.
  const even = gaps.every((gap) => gap === 0 || widestDeg - gap < 0.01);
  const short = samples.length < (declaredRows ?? 1) && !(even && samples.length > 3);
  if (!short && (widestDeg <= WIDEST_GAP_DEG || declaredRows === 1)) return;
  const problem = short
    ? `has ${samples.length} of its ${declaredRows ?? 360} rows`
    : `leaves out ${rounded(widestDeg, 0)} degrees`;
  throw new InputError(`The ${name} table ${problem}. The file may be cut off; get it again.`, { line });
}

/** One value for each degree from samples at any angles, by straight lines around the circle. */
export function everyDegree(samples: Sample[]): number[] {
  const sorted = samples
    .map(({ degrees, db }) => ({ degrees: ((degrees % 360) + 360) % 360, db }))
    .sort((a, b) => a.degrees - b.degrees);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const ring = [
    { ...last, degrees: last.degrees - 360 },
    ...sorted,
    { ...first, degrees: first.degrees + 360 },
  ];
  let next = 1;
  return Array.from({ length: 360 }, (_, degrees) => {
    while (ring[next].degrees <= degrees) next++;
    const [from, to] = [ring[next - 1], ring[next]];
    return from.db + ((to.db - from.db) * (degrees - from.degrees)) / (to.degrees - from.degrees);
  });
}

/** Gains as dB below their own peak. */
export function belowPeak(gainsDb: number[]): number[] {
  const peakDb = Math.max(...gainsDb);
  return gainsDb.map((db) => peakDb - db);
}
