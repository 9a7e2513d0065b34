import type { CriteriaTable } from '../../present/maps';
import type { BandComparison } from '../../search';

export function criteriaTables(comparisons: BandComparison[]): CriteriaTable[] {
  return comparisons.map(({ band, rows }) => ({
    band,
    runs: Math.max(...rows.map(({ runs }) => runs)),
    rows: rows.map(({ method, label, referenceCost, jammed, sinrAbove10, best }) => ({
      label,
      figure: method === 'reference' || method === 'qos' ? method : undefined,
      referenceCost,
      jammed,
      sinrAbove10,
      channels: best,
    })),
  }));
}
