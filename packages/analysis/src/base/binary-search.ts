import type ts from "typescript";

/** The first index at which `holds` is true, or the length. It must then hold to the end. */
export function firstIndexWhere<Item>(
  items: readonly Item[],
  holds: (item: Item) => boolean,
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index of the first node that starts at or after an offset. */
export function firstFrom(nodes: readonly ts.Node[], offset: number): number {
  return firstIndexWhere(nodes, ({ pos }) => pos >= offset);
}
