export type NonEmptyArray<Item> = [Item, ...Item[]];

export type ReadonlyNonEmptyArray<Item> = readonly [Item, ...Item[]];

/** Whether the array has an item, so that `items[0]` needs no `!`. */
export function isNonEmpty<Item>(items: Item[]): items is NonEmptyArray<Item>;
export function isNonEmpty<Item>(items: readonly Item[]): items is ReadonlyNonEmptyArray<Item>;
export function isNonEmpty(items: readonly unknown[]): boolean {
  return items.length > 0;
}

/**
 * Whether the object has `key` as its own property. The key's type already fits the object, so it
 * is left as it is: narrowing would make it `never` where the property is absent.
 */
export function hasKey<Table extends object>(table: Table, key: NoInfer<keyof Table>): boolean;
/**
 * Whether the object has `key` as its own property, so that `table[key]` compiles. Unlike `in`,
 * it says no to "constructor" and "toString".
 */
export function hasKey<Table extends object>(table: Table, key: PropertyKey): key is keyof Table;
export function hasKey(table: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(table, key);
}
