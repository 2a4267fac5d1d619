export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function pascalCase(words: readonly string[]): string {
  return words.map(capitalized).join("");
}

/** A type's name as a variable's: `httpError` for `HTTPError`. */
export function decapitalized(name: string): string {
  return name.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase());
}
