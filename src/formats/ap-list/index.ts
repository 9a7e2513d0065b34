import { analyse, cite } from '../../language';
import type { Column } from '../csv/columns';
import type { PictureSizes } from '../csv/places';
import { decodeText } from '../text/encoding';
import { Notes } from './entry';
import { readListTable } from './header';
import { mergeEntries, type Merged } from './merge';
import { ListReader } from './read';

export { isAccessPointList } from './header';

const MOST_TITLES = 20;

/**
 * What a list changes in the plan with this text. Throws `InputError` where the file is no table of access points, or
 * the plan cannot be edited.
 */
export function readAccessPointList(bytes: Uint8Array, text: string, sizes: PictureSizes): Merged {
  const decoded = decodeText(bytes);
  const notes = new Notes();
  for (const { line = 0, message } of decoded.warnings) notes.add(line, message);
  const analysis = analyse(text);
  const reader = new ListReader(readListTable(decoded.text), analysis.plan.units, notes);
  const merged = mergeEntries(reader.entries(), text, analysis, sizes, notes);
  merged.summary.leftOut.push(...describeUnused(reader.layout.unused));
  return merged;
}

function describeUnused(columns: Column[]): string[] {
  const titles = columns.flatMap(({ title }) => (title ? cite(title) : []));
  const shown = titles.slice(0, MOST_TITLES).join(', ') + (titles.length > MOST_TITLES ? ', …' : '');
  const isOnGlobe = columns.some(({ name }) => /^(gps.?)?(lat|latitude)$/i.test(name));
  return [
    titles.length > 0 && `${titles.length > 1 ? 'the columns' : 'the column'} ${shown}`,
    isOnGlobe && 'latitude and longitude, which are no place on a plan',
  ].filter((phrase) => phrase !== false);
}
