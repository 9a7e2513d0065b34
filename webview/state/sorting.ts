import type { RadioRow } from '../../src/present/maps';
import type { Settings } from './state';

const NAMES = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** `ap2` comes before `ap10`. Neighbours always come last. */
export function sortedRadios(radios: RadioRow[], { column, descending }: Settings['sort']): RadioRow[] {
  const order = (a: RadioRow, b: RadioRow): number =>
    column === 'name' ? NAMES.compare(a.name, b.name) : (a[column] ?? 0) - (b[column] ?? 0);
  return radios.toSorted(
    (a, b) => Number(a.neighbour) - Number(b.neighbour) || (descending ? order(b, a) : order(a, b)),
  );
}
