import { createHash } from "node:crypto";

export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/**
 * A uniform sample, without replacement. Each item's rank depends on the seed and its own key alone,
 * so when a rule gains or loses a finding, the rest of the sample and its labels stay.
 */
export function drawSample<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
  seed: string,
  size: number,
): Item[] {
  return items
    .map((item) => ({ item, rank: digest(`${seed}\n${keyOf(item)}`) }))
    .sort((a, b) => a.rank.localeCompare(b.rank, "en"))
    .slice(0, size)
    .map(({ item }) => item);
}
