import { InputError } from '../../base/input-error';
import { groupBy } from '../../base/statistics';
import { installedRadios } from '../../plan/radios';
import type { QuickFix } from '../diagnostic';
import type { Analysis } from '../meaning/analysis';
import { inserting } from '../text';
import { cite } from '../wording';
import type { Change } from './additions';
import type { Draft } from './draft';
import { RadioOptions } from './radio-options';

export function setAddresses(draft: Draft, { radios }: Change<'setAddresses'>): void {
  const placedByName = new Map(installedRadios(draft.plan).map((placed) => [placed.radio.name, placed]));
  const wanted = radios.map(({ radio: name, addresses }) => {
    const placed = placedByName.get(name);
    if (!placed) throw new InputError(`The plan no longer has a radio ${cite(name)}. Try again.`);
    return { ...placed, addresses };
  });
  for (const [accessPoint, ofOne] of groupBy(wanted, (each) => each.accessPoint)) {
    const options = new RadioOptions(draft, accessPoint.line);
    options.handDown('bssid');
    for (const { radio, addresses } of ofOne)
      options.set(accessPoint.radios.indexOf(radio), { bssid: addresses.join(', ') || false });
    options.write();
  }
}

/** Adds further addresses to a radio that states one. */
export function addressesFix(
  { bssidHolders }: Analysis,
  radio: string,
  addresses: string[],
): QuickFix | undefined {
  const holder = bssidHolders.get(radio);
  const stated = holder?.fields.bssid;
  if (!holder || !stated) return undefined;
  return {
    title: `Add ${addresses.join(', ')} to ${cite(radio)}`,
    edits: [inserting(holder.line, stated.end, addresses.map((address) => `, ${address}`).join(''))],
  };
}
