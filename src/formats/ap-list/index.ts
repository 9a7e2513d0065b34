import { counted } from '../../base/counted';
import { InputError } from '../../base/input-error';
import { analyse, cite } from '../../language';
import type { PlanChange } from '../../plan/change';
import type { PictureSizes } from '../csv/places';
import type { ImportSummary } from '../import/types';
import { decodeText } from '../text/encoding';
import { entriesOf, type Listing } from './entries';
import { readListTable } from './layout';
import { Notes } from './notes';
import { changesAnything, withoutNewErrors, type Step } from './trial';
import { Updates } from './updates';

export { isAccessPointList } from './detect';

const MOST_TITLES = 20;

/**
 * What a list changes in the plan with this text; no `change` where that is nothing. Throws `InputError` where the
 * file is no table of access points, or the plan cannot be edited.
 */
export function readAccessPointList(
  bytes: Uint8Array,
  text: string,
  sizes: PictureSizes,
): { change?: PlanChange; summary: ImportSummary } {
  const decoded = decodeText(bytes);
  const table = readListTable(decoded.text);
  const analysis = analyse(text);
  if (!analysis.document.whole)
    throw new InputError('The plan is past a limit. Fix that first; then it can be edited.');
  const notes = new Notes();
  for (const { line = 0, message } of decoded.warnings) notes.add(line, message);
  if (table.rows.length === 0) notes.add(table.headerLine, 'No rows follow the header.');

  const listing = entriesOf(table, analysis, sizes, notes);
  const updates = new Updates(analysis, notes);
  const wanted = listing.entries.flatMap((entry): Step[] => {
    const update = updates.of(entry);
    return update ? [{ entry, update }] : [];
  });
  const steps = withoutNewErrors(text, analysis, wanted, notes);
  const accessPoints = steps.map(({ update }) => update);
  const unchanged = wanted.filter((step) => !changesAnything(step)).length;
  const lost = listing.entries.length - steps.length - unchanged;
  return {
    ...(steps.length > 0 && { change: { kind: 'mergeAccessPoints', accessPoints } }),
    summary: { taken: taken(steps, unchanged), leftOut: leftOut(listing, lost), warnings: notes.warnings() },
  };
}

function taken(steps: Step[], unchanged: number): string[] {
  const added = steps.filter(({ entry }) => !entry.present);
  const unplaced = added.filter(({ update }) => !update.at).length;
  const waiting = added.length === 1 ? ' without a place' : `, ${unplaced} of them without a place`;
  const counts: [number, string][] = [
    [added.length, `added${unplaced > 0 ? waiting : ''}`],
    [steps.length - added.length, 'updated'],
    [unchanged, 'unchanged'],
  ];
  return counts
    .filter(([count]) => count > 0)
    .map(
      ([count, done], index) =>
        `${index === 0 ? counted(count, 'access point') : count.toLocaleString('en')} ${done}`,
    );
}

function leftOut({ unusedColumns, lostRows }: Listing, lost: number): string[] {
  const titles = unusedColumns.flatMap(({ title }) => (title ? cite(title) : []));
  const shown = titles.slice(0, MOST_TITLES).join(', ') + (titles.length > MOST_TITLES ? ', …' : '');
  const isOnGlobe = unusedColumns.some(({ name }) => /^(gps.?)?(lat|latitude)$/i.test(name));
  return [
    lostRows > 0 && counted(lostRows, 'row'),
    lost > 0 && counted(lost, 'access point'),
    titles.length > 0 && `${titles.length > 1 ? 'the columns' : 'the column'} ${shown}`,
    isOnGlobe && 'latitude and longitude, which are no place on a plan',
  ].filter((phrase) => phrase !== false);
}
