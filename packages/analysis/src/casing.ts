export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function pascalCase(words: readonly string[]): string {
  return words.map(capitalized).join("");
}
