import type { Requirement } from '../../plan/plan';
import { servedBands } from '../../plan/radios';
import type { Statement } from '../syntax/forms';
import { report, statementsOf, type Analysis } from './analysis';
import { reportUnknown } from './definitions';

type Scope = Pick<Requirement, 'zone' | 'band'>;

/** Reads and checks a statement's `in` and `band`. Undefined where the plan lacks the zone. */
export function scopeReader(analysis: Analysis): (statement: Statement) => Scope | undefined {
  const { plan, document } = analysis;
  const declared = new Set(statementsOf(document, 'zone').flatMap(({ fields }) => fields.name?.value ?? []));
  const drawn = new Set(plan.floors.flatMap(({ zones }) => zones.map(({ name }) => name)));
  const served = servedBands(plan);
  return (statement) => {
    const { zone, band } = statement.fields;
    if (zone && !declared.has(zone.value)) reportUnknown(analysis, statement, zone, declared);
    // A zone that is declared but not drawn has its own error.
    if (zone && !drawn.has(zone.value)) return undefined;
    if (band && served.length > 0 && !served.includes(band.value)) {
      const message = `No access point serves ${band.value}. Add a radio, or change the band.`;
      report(analysis, 'warning', statement, band, message);
    }
    return { ...(zone && { zone: zone.value }), ...(band && { band: band.value }) };
  };
}
