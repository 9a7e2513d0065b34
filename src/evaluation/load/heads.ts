// Users are spread over an area, but a device is on one radio, and a radio takes only so many.
import { groupBy, sum } from '../../base';
import { MOST_USERS_OF_A_RADIO } from '../../plan/defaults';
import { BANDS } from '../../plan/radio-terms';
import type { Crowd } from './crowd';

/** A crowd in whole devices. The arrays are by party, and add up to a whole number for each group on each radio. */
export interface Heads {
  present: Float64Array;
  /** Those of `present` whom a radio takes. */
  seated: Float64Array;
  /** `seated` over `present`; for a party without a device, whether one would be taken. */
  admitted: Float64Array;
}

interface Bunch {
  parties: number[];
  count: number;
}

export function headsOf({ count, band, server, groups }: Crowd): Heads {
  const radioOf = (party: number): number => (server[party] + 1) * (BANDS.length + 1) + band[party] + 1;
  const present = Float64Array.from(count);
  const loners = count
    .slice(0, groups.at(0)?.first)
    .map((own, party): Bunch => ({ parties: [party], count: own }));
  const bunches = groups.flatMap(({ first, end }) => {
    const all = Array.from({ length: end - first }, (_, at) => first + at);
    const byRadio = [...groupBy(all, radioOf).values()];
    const spread = byRadio.map((parties) => sum(parties.map((party) => count[party])));
    return apportioned(Math.round(sum(spread)), spread).map((whole, at): Bunch => {
      for (const party of byRadio[at]) present[party] *= whole / spread[at];
      return { parties: byRadio[at], count: whole };
    });
  });

  const admitted = Float64Array.from(server, (index) => Number(index >= 0));
  for (const all of groupBy([...loners, ...bunches], ({ parties }) => radioOf(parties[0])).values()) {
    const counts = all.map((bunch) => bunch.count);
    if (sum(counts) <= MOST_USERS_OF_A_RADIO) continue;
    apportioned(MOST_USERS_OF_A_RADIO, counts).forEach((seats, at) => {
      for (const party of all[at].parties) admitted[party] *= seats && seats / counts[at];
    });
  }
  return { present, admitted, seated: present.map((own, party) => own * admitted[party]) };
}

/** Whole numbers that add up to `total`, by the largest remainders. Ties go to the first. */
function apportioned(total: number, weights: number[]): number[] {
  const scale = total / sum(weights);
  const wholes = weights.map((weight) => Math.floor(scale * weight));
  const leftOf = (at: number): number => scale * weights[at] - wholes[at];
  const nearestFirst = [...weights.keys()].sort((a, b) => leftOf(b) - leftOf(a));
  for (const at of nearestFirst.slice(0, total - sum(wholes))) wholes[at]++;
  return wholes;
}
