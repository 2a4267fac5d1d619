import { wordsAndNumbersOf } from "./split.ts";

const NUMBER_WORDS = [
  "zero",
  "one",
  "two",
  "three",
  "four",
  "five",
  "six",
  "seven",
  "eight",
  "nine",
];

/** The place in a sequence that a word stands for: 4, "four" or "d". Late letters are axes and types. */
export function ordinalOf(word: string): number | undefined {
  if (/^\d+$/.test(word)) return Number(word);
  if (/^[a-l]$/.test(word)) return word.charCodeAt(0) - 96;
  return NUMBER_WORDS.includes(word) ? NUMBER_WORDS.indexOf(word) : undefined;
}

export function isOrdinal(word: string): boolean {
  return ordinalOf(word) !== undefined;
}

/** Orders names as a sequence does: `stepTwo` before `stepThree`, and `step2` before `step10`. */
export function bySequence(a: { readonly name: string }, b: { readonly name: string }): number {
  const spelled = (name: string): string =>
    wordsAndNumbersOf(name)
      .map((word) => ordinalOf(word) ?? word)
      .join(" ");
  return spelled(a.name).localeCompare(spelled(b.name), "en", { numeric: true });
}

/** The words that all the lists start with. */
export function commonPrefix([first = [], ...others]: readonly (readonly string[])[]): string[] {
  const end = first.findIndex((word, at) => others.some((words) => words[at] !== word));
  return first.slice(0, end < 0 ? undefined : end);
}

/** The words that all the lists end with. */
export function commonSuffix(lists: readonly (readonly string[])[]): string[] {
  return commonPrefix(lists.map((words) => words.toReversed())).reverse();
}
