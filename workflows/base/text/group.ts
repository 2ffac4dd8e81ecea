/** This is `Map.groupBy` for the code that the library runs, since Node 20 lacks that. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Makes a comparison for `sort`. It goes by code unit, since a locale's collation differs between machines. */
export function byText<Item>(keyOf: (item: Item) => string): (a: Item, b: Item) => number {
  return (a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b));
}
