const MOST_NAMED = 8;

/** Joins words for a message: `a, b or c`. A long list ends in a count. */
export function wordList(words: readonly string[], conjunction: "and" | "or"): string {
  const shown =
    words.length > MOST_NAMED
      ? [...words.slice(0, MOST_NAMED - 1), `${words.length - MOST_NAMED + 1} more`]
      : words;
  const last = shown.at(-1) ?? "";
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${last}` : last;
}
