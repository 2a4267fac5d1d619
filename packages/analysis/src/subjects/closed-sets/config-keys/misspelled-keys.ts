import { distance } from "fastest-levenshtein";
import {
  cachedPer,
  groupBy,
  LARGEST_KEY_GRID,
  MOST_COMPARED_STRINGS,
} from "../../../base/index.ts";
import { isWord, likelySlip, nearMiss, slipIndex, wordLikeness } from "../../../words/index.ts";
import type { ConfigTable } from "./config-tables.ts";
import { gridOf } from "./grid.ts";

/** The table's own keys that misspell a part of its other keys, each with its correction. */
export function misspelledKeys({ table, separator }: ConfigTable): Map<string, string> {
  const keys = [...table.entries.keys()];
  const counts = groupBy(
    keys.flatMap((key) => key.split(separator)),
    (part) => part,
  );
  const closeTo = slipIndex(counts.keys());
  const outranks = (other: string, part: string): boolean =>
    (counts.get(other)?.length ?? 0) > 1 ||
    isWord(other) ||
    wordLikeness(other) > wordLikeness(part);
  const completesGrid = (key: string, meant: string): boolean =>
    keys.length <= LARGEST_KEY_GRID &&
    gridOf(
      keys.map((it) => (it === key ? meant : it)),
      separator,
    ) !== undefined;

  const corrections = new Map<string, string>();
  for (const key of keys) {
    const parts = key.split(separator);
    parts.forEach((part, at) => {
      if (part.length < 3 || counts.get(part)?.length !== 1 || isWord(part)) return;
      for (const other of closeTo(part)) {
        const meant = parts.map((it, index) => (index === at ? other : it)).join(separator);
        if (table.entries.has(meant) || !nearMiss(key, [meant]) || !outranks(other, part)) continue;
        const isSlip =
          part.toLowerCase() !== other.toLowerCase() && isWord(other) && likelySlip(part, other);
        if (isSlip || completesGrid(key, meant)) corrections.set(key, meant);
      }
    });
  }
  return corrections;
}

const closeKeys = cachedPer(({ table }: ConfigTable) => slipIndex(table.entries.keys()));

/** The key that is one slip from a missing one. */
export function slippedKey(config: ConfigTable, missing: string): string | undefined {
  return nearMiss(missing, closeKeys(config)(missing));
}

/** The key most like a missing one, unless more than a third of it differs. */
export function closestKey(config: ConfigTable, missing: string): string | undefined {
  const { entries } = config.table;
  let best = slippedKey(config, missing);
  if (best !== undefined || entries.size > MOST_COMPARED_STRINGS) return best;
  let least = Math.floor(missing.length / 3) + 1;
  for (const key of entries.keys()) {
    const steps = distance(key, missing);
    if (steps < least) [best, least] = [key, steps];
  }
  return best;
}
