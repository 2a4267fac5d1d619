import { split, splitSeparateNumbers } from "change-case";

/** A value's words, in lower case: `gpt-4o` is gpt, 4o. */
export function spellingPartsOf(value: string): string[] {
  return split(value).map(lowered);
}

/** A name's words, in lower case: `httpRequestIDs` is http, request, ids. Each starts with a letter. */
export function wordsOf(name: string): string[] {
  // Letters with no case, as in Chinese, end where those with one begin.
  return spellingPartsOf(name.replace(/(?<!\p{Lu})IDs(?!\p{Ll})/gu, "Ids")).flatMap(
    (part) => part.match(/(?:\p{Lo}+|[^\p{Lo}\d]+)\d*/gu) ?? [],
  );
}

/** The same, with each number as a word: `runPhase4a` is run, phase, 4, a. */
export function wordsAndNumbersOf(name: string): string[] {
  return splitSeparateNumbers(name).map(lowered);
}

function lowered(word: string): string {
  return word.toLowerCase();
}
