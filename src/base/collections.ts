/** The value that a `Map` or `WeakMap` holds for a key, computed and stored the first time. */
export function cached<Key, Value>(
  known: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  compute: () => Value,
): Value {
  let value = known.get(key);
  if (value === undefined) known.set(key, (value = compute()));
  return value;
}

/** The connected components of a graph, each in breadth-first order. Neighbours that are not among `items` are skipped. */
export function connectedGroups<Item>(items: Iterable<Item>, neighboursOf: (item: Item) => Item[]): Item[][] {
  const left = new Set(items);
  const groups: Item[][] = [];
  for (const first of left) {
    const members = [first];
    left.delete(first);
    for (const member of members) members.push(...neighboursOf(member).filter((other) => left.delete(other)));
    groups.push(members);
  }
  return groups;
}

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) cached(groups, keyOf(item), (): Item[] => []).push(item);
  return groups;
}
