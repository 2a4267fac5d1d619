/** Names, values and arithmetic. A formatter changes only what lies between them. */
const WORD = /[\p{L}\p{M}\p{N}_$]{1,40}|[-+*%]/gu;

export function wordsIn(text: string): string[] {
  return text.normalize().match(WORD) ?? [];
}

/** The text as it is compared. */
export function words(text: string): string {
  return wordsIn(text).join(" ");
}

/** The text on one line, up to its `limit`th word. */
export function clipped(text: string, limit: number): string {
  const line = text
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  const words = [...line.matchAll(WORD)];
  const last = words[limit - 1];
  return last && words.length > limit ? `${line.slice(0, last.index + last[0].length)}…` : line;
}

/** How many of the old words are still among the new ones, in their order. */
export function wordsKept(old: readonly string[], now: readonly string[]): number {
  let row = now.map(() => 0);
  for (const word of old) {
    const above = row;
    row = [];
    now.forEach((other, index) => {
      const ifEqual = word === other ? (above[index - 1] ?? 0) + 1 : 0;
      row.push(Math.max(ifEqual, above[index] ?? 0, row[index - 1] ?? 0));
    });
  }
  return row.at(-1) ?? 0;
}
