import { groupBy } from '../base/statistics';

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
    for (const [key, later] of groupBy(
      after.filter((item) => !earlier.has(item)),
      textOf,
    )) {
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
