import { append } from "../base/index.ts";

/** Gives the few words that could be one slip from a value, without comparing it with them all. */
export type SlipIndex = (value: string) => readonly string[];

/** One slip spares a word's numbers, and its first half or its last. */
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
  // The gap between the halves keeps a swap from touching both.
  const half = Math.max(1, Math.floor((length - 1) / 2));
  const kind = `${length} ${letters.replace(/\D/g, "")}`;
  return [`${kind}^${letters.slice(0, half)}`, `${kind}$${letters.slice(-half)}`];
}

function folded(word: string): string {
  return word.toLowerCase().replace(/[-_ ]/g, "").replaceAll("0", "o").replaceAll("1", "l");
}
