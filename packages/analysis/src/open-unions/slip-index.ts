import { append } from "../multimap.ts";

/** Gives the few words that could be one slip from a value, without comparing it with them all. */
export type SlipIndex = (value: string) => readonly string[];

/** One slip spares a word's first two letters or its last two, unless it swaps a short word's. */
export function slipIndex(words: Iterable<string>): SlipIndex {
  const buckets = new Map<string, string[]>();
  for (const word of words) {
    const letters = folded(word);
    for (const key of keysOf(letters, letters.length)) append(buckets, key, word);
  }
  return (value) => {
    const letters = folded(value);
    const keys = [-1, 0, 1].flatMap((change) => keysOf(letters, letters.length + change));
    return [...new Set(keys.flatMap((key) => buckets.get(key) ?? []))];
  };
}

function keysOf(letters: string, length: number): string[] {
  const ends = [`${length}^${letters.slice(0, 2)}`, `${length}$${letters.slice(-2)}`];
  return length > 4 ? ends : [...ends, `~${[...letters].sort().join("")}`];
}

function folded(word: string): string {
  return word.toLowerCase().replace(/[-_ ]/g, "").replaceAll("0", "o").replaceAll("1", "l");
}
