import { groupBy } from '../base/statistics';

export type Pair<Item> = [before: Item, after: Item] | [before: Item, after: undefined] | [undefined, Item];

/**
 * Finds each item's other version: by the first key, then among those left by the second, and so on. An item whose key
 * is undefined sits that round out. The pairs come in the order of `after`, and then what is gone.
 */
export function paired<Item>(
  before: Item[],
  after: Item[],
  ...keys: ((item: Item) => unknown)[]
): Pair<Item>[] {
  const earlier = new Map<Item, Item>();
  const left = new Set(before);
  for (const keyOf of keys) {
    const textOf = (item: Item): string | undefined => JSON.stringify(keyOf(item));
    const waiting = groupBy([...left].reverse(), textOf);
    waiting.delete(undefined);
    for (const item of after) {
      const match = earlier.has(item) ? undefined : waiting.get(textOf(item))?.pop();
      if (!match) continue;
      earlier.set(item, match);
      left.delete(match);
    }
  }
  return [
    ...after.map((item) => [earlier.get(item), item] as Pair<Item>),
    ...[...left].map((item): Pair<Item> => [item, undefined]),
  ];
}
