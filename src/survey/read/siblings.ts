// A radio sends each of its networks from an address of its own. Makers derive them from one another, by changing
// the first byte or the last.
import { groupBy, median, parseMacAddress, type Place } from '../../base';
import type { Plan, Point } from '../../plan/plan';
import { bssidsOf, radiosOf } from '../../plan/radios';
import type { UnusableTally } from '../unusable';

/** In the last byte. */
const FARTHEST_SIBLING = 15;
/** Networks of one radio are heard alike. Those of its other band, or of the next access point, are not. */
export const MOST_APART_DB = 3;
const LEAST_SHARED_PLACES = 3;
const ADDRESSES_NAMED = 3;

export interface HeardAt {
  at: Point;
  radio: string;
  levelDbm: number;
}

interface Stray {
  at: Point;
  address: string;
  /** NaN where it was not heard. */
  levelDbm: number;
  place: Place;
  /** Why it is left out if it proves to be no sibling. */
  reason: string;
}

/** Gathers the readings of unknown addresses that are nearly those of a radio in the plan. */
export class Siblings {
  private readonly strays: Stray[] = [];
  /** By the four middle bytes. */
  private readonly stated: Map<string, { radio: string; address: string }[]>;

  constructor(plan: Plan) {
    const all = radiosOf(plan).flatMap(({ radio }) =>
      bssidsOf(radio).map((address) => ({ radio: radio.name, address })),
    );
    this.stated = groupBy(all, ({ address }) => middleOf(address));
  }

  /** False where the name is not near any radio's address. */
  offer(name: string, stray: Omit<Stray, 'address'>): boolean {
    const address = parseMacAddress(name);
    if (!address || this.radiosNear(address).length === 0) return false;
    this.strays.push({ ...stray, address });
    return true;
  }

  /** Counts them as left out, each under the radio that it seems to belong to. */
  report(heard: HeardAt[], tally: UnusableTally): void {
    if (this.strays.length === 0) return;
    const levels = new Map(heard.map(({ radio, at, levelDbm }) => [keyOf(radio, at), levelDbm]));
    const owners = new Map<string, string | undefined>();
    for (const [address, own] of groupBy(this.strays, ({ address }) => address))
      owners.set(address, this.ownerOf(address, own, levels));
    for (const [radio, strays] of groupBy(this.strays, ({ address }) => owners.get(address))) {
      if (radio !== undefined) tallySiblings(radio, strays, tally);
      else for (const { reason, place } of strays) tally.add('radio', reason, place);
    }
  }

  /** Nearest first. */
  private radiosNear(address: string): string[] {
    const apart = (other: string): number => Math.abs(lastByteOf(other) - lastByteOf(address));
    return (this.stated.get(middleOf(address)) ?? [])
      .filter((each) => apart(each.address) <= FARTHEST_SIBLING)
      .sort((a, b) => apart(a.address) - apart(b.address))
      .map(({ radio }) => radio);
  }

  /** The nearest radio that was heard alike, or failing that, the nearest that was never heard at the same places. */
  private ownerOf(address: string, strays: Stray[], levels: Map<string, number>): string | undefined {
    const candidates = this.radiosNear(address).map((radio) => {
      const gapsDb = strays
        .map(({ at, levelDbm }) => Math.abs(levelDbm - (levels.get(keyOf(radio, at)) ?? NaN)))
        .filter((gapDb) => !Number.isNaN(gapDb));
      return { radio, gapDb: gapsDb.length >= LEAST_SHARED_PLACES ? median(gapsDb) : undefined };
    });
    const alike = candidates.find(({ gapDb = Infinity }) => gapDb <= MOST_APART_DB);
    return (alike ?? candidates.find(({ gapDb }) => gapDb === undefined))?.radio;
  }
}

export function tallySiblings(
  radio: string,
  strays: Pick<Stray, 'address' | 'place'>[],
  tally: UnusableTally,
): void {
  const addresses = [...new Set(strays.map(({ address }) => address))].sort();
  const named =
    addresses.slice(0, ADDRESSES_NAMED).join(', ') + (addresses.length > ADDRESSES_NAMED ? ', …' : '');
  const reason = `They come from ${named}, nearly the address of "${radio}". If that radio sends these networks too, add them to its "bssid".`;
  for (const { place } of strays) tally.add('sibling', reason, place, { radio, addresses });
}

/** Whether one access point could have both. A maker may also set the locally administered bit, and change any one byte. */
export function areKin(a: string, b: string): boolean {
  if (middleOf(a) === middleOf(b)) return Math.abs(lastByteOf(a) - lastByteOf(b)) <= FARTHEST_SIBLING;
  const isInvented = (address: string): boolean => (parseInt(address[1], 16) & 2) !== 0;
  const differing = [3, 6, 9, 12, 15].filter((at) => a.slice(at, at + 2) !== b.slice(at, at + 2));
  return differing.length === 1 && (isInvented(a) || isInvented(b));
}

function middleOf(address: string): string {
  return address.slice(3, -3);
}

function lastByteOf(address: string): number {
  return parseInt(address.slice(-2), 16);
}

function keyOf(radio: string, { x, y }: Point): string {
  return `${x} ${y} ${radio}`;
}
