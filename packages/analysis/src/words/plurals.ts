import pluralize from "pluralize";

/** A lower-case word in the singular. Latin plurals stay, since code says `data` and `media` of one thing. */
export function singularOf(word: string): string {
  if (word.endsWith("caches")) return word.slice(0, -1);
  return /(?:s|children)$/.test(word) ? pluralize.singular(word) : word;
}

export function pluralOf(word: string): string {
  return pluralize.plural(word);
}

export function isPlural(word: string): boolean {
  return singularOf(word) !== word;
}

/** Whether two words are the same, or one is the other's plural. */
export function isSameNoun(a: string, b: string): boolean {
  return a === b || singularOf(a) === b || singularOf(b) === a;
}

/** The words of a name in the singular: "order item" for "order items". */
export function singularWords(words: readonly string[]): string[] {
  return words.map((word, at) => (at === words.length - 1 ? singularOf(word) : word));
}
