// Finds which item of one plan is which of the other.
import { groupBy, rounded, sum } from '../base';
import type { Whereabouts } from '../plan/difference';
import { distance } from '../plan/geometry';
import type { Comparable } from './comparables';

export type Pair<Item> = [before: Item, after: Item] | [before: Item, after: undefined] | [undefined, Item];

/** With more ways than this to pair one key's items, they are paired in order. */
const MOST_WEIGHED = 10_000;

/**
 * Finds each item's other version: by the first key, then among those left by the second, and so on. An item whose key
 * is undefined sits that round out, and of those that share one, the most alike pair first. The pairs come in the
 * order of `after`, and then what is gone.
 */
export function paired<Item>(
  before: Item[],
  after: Item[],
  keys: ((item: Item) => unknown)[],
  unlikeness: (a: Item, b: Item) => number,
): Pair<Item>[] {
  const earlier = new Map<Item, Item>();
  const left = new Set(before);
  for (const keyOf of keys) {
    const textOf = (item: Item): string | undefined => JSON.stringify(keyOf(item));
    const waiting = groupBy([...left], textOf);
    waiting.delete(undefined);
    const unpaired = after.filter((item) => !earlier.has(item));
    for (const [key, later] of groupBy(unpaired, textOf)) {
      for (const [was, is] of candidates(waiting.get(key) ?? [], later, unlikeness))
        if (!earlier.has(is) && left.delete(was)) earlier.set(is, was);
    }
  }
  return [
    ...after.map((item) => [earlier.get(item), item] as Pair<Item>),
    ...[...left].map((item): Pair<Item> => [item, undefined]),
  ];
}

/** The likeliest first. */
function candidates<Item>(
  before: Item[],
  after: Item[],
  unlikeness: (a: Item, b: Item) => number,
): [Item, Item][] {
  const ways = before.length * after.length;
  if (ways === 1 || ways > MOST_WEIGHED)
    return before.slice(0, after.length).map((was, index) => [was, after[index]]);
  return before
    .flatMap((was) => after.map((is) => ({ was, is, cost: unlikeness(was, is) })))
    .sort((a, b) => a.cost - b.cost)
    .map(({ was, is }) => [was, is]);
}

const KEYS = [wholly, onItsFloor, byName, byPlace, byShape, byStart, inAnyZone];

export function pairedComparables(before: Comparable[], after: Comparable[]): Pair<Comparable>[] {
  return paired(before, after, KEYS, unlikeness);
}

/** Up to 1 for each value that differs, and 1 for every 10 m. */
function unlikeness(a: Comparable, b: Comparable): number {
  const ofValues = Object.entries(a.values).map(([name, value]) => {
    if (value === b.values[name]) return 0;
    const [x, y] = [value, b.values[name]].map((each) => Number(String(each).replace('%', '')));
    return Math.abs(x - y) / (Math.abs(x) + Math.abs(y)) || 1;
  });
  return sum(ofValues) + (a.at && b.at ? distance(a.at.points[0], b.at.points[0]) / 10 : 0);
}

function wholly(item: Comparable): unknown {
  return [item.what, item.key ?? item.name, placeKey(item.at), item.values];
}

/** Rooms and zones may share a name, on several floors too. */
function onItsFloor({ what, name, at }: Comparable): unknown {
  return at && name !== undefined ? [what, name, at.floor] : undefined;
}

/** A setting has neither name nor place, and is known by its keyword. */
function byName({ what, name, key = name, at }: Comparable): unknown {
  return key === undefined && at ? undefined : [what, key];
}

/** Renamed, or of another material. */
function byPlace({ what, at }: Comparable): unknown {
  return at && [what, placeKey(at)];
}

/** A wall that was moved whole. */
function byShape({ what, name, at, values }: Comparable): unknown {
  if (!at || name !== undefined) return undefined;
  const [start] = at.points;
  const offsets = at.points.map(({ x, y }) => [rounded(x - start.x, 4), rounded(y - start.y, 4)]);
  return [what, at.floor, values, offsets];
}

/** A wall or an outline of which a later corner was dragged. */
function byStart({ what, name, at }: Comparable): unknown {
  return at && name === undefined ? [what, at.floor, what === 'outline' || at.points[0]] : undefined;
}

/** Users or a requirement whose zone has another name. */
function inAnyZone({ what, unzoned, values }: Comparable): unknown {
  return unzoned === undefined ? undefined : [what, unzoned, values];
}

/** The same for a shape from whichever corner, and whichever way round, it is written. */
export function placeKey(at?: Whereabouts): string | undefined {
  if (!at) return undefined;
  const corners = at.points.map(({ x, y }) => `${x},${y}`);
  const edges = corners.slice(1).map((corner, index) => [corners[index], corner].sort().join(' '));
  return JSON.stringify([at.floor, edges.length > 0 ? edges.sort() : corners]);
}
