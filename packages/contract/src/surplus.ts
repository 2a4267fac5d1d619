/** The items of `after` that are left when each item of `before` has cancelled one with its key. */
export function surplus<Item>(
  before: readonly Item[],
  after: readonly Item[],
  keyOf: (item: Item) => string,
): Item[] {
  const credit = new Map<string, number>();
  for (const key of before.map(keyOf)) credit.set(key, (credit.get(key) ?? 0) + 1);
  return after.filter((item) => {
    const left = credit.get(keyOf(item)) ?? 0;
    credit.set(keyOf(item), left - 1);
    return left <= 0;
  });
}
