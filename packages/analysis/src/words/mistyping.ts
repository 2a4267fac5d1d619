import { isWord } from "./dictionary.ts";
import { isNearbyKey } from "./near-miss.ts";
import { spellingPartsOf } from "./split.ts";

/** From this length on, a word with one letter changed is hardly ever another word. */
const LONG_WORD = 8;

export interface Mistyping {
  /** The word of the name that has the slip, in lower case. */
  readonly word: string;
  /** Whether slips of this kind often make another word, as "five" is beside "file". */
  readonly isDoubtful: boolean;
}

/**
 * How a slip of the finger has made `value` out of `meant`, if the two differ by just that: one
 * letter, inside a word or at its end. Whether the result is a real word is for the caller to say.
 */
export function mistypingOf(value: string, meant: string): Mistyping | undefined {
  const slip = slipBetween(value, meant);
  if (!slip) return undefined;
  const [parts, others] = [spellingPartsOf(value), spellingPartsOf(meant)];
  const word = longestOf(parts.filter((part) => !others.includes(part)));
  const other = longestOf(others.filter((part) => !parts.includes(part)));
  if (word.length < 3 || other.length < 4 || isWord(word)) return undefined;
  if (parts.length === others.length && word[0] !== other[0]) return undefined;
  if (slip !== "doubled" && areForms(word, other)) return undefined;
  // With no vowel left it is an abbreviation, as "lngs" is.
  if (!/[aeiouy]/.test(word) && word.length < other.length) return undefined;
  const isDoubtful = slip === "other" && others.length === 1 && meant.length < LONG_WORD;
  return isDoubtful && makesNewWord(word, other) ? undefined : { word, isDoubtful };
}

function slipBetween(value: string, meant: string): "doubled" | "swapped" | "other" | undefined {
  const shortest = Math.min(value.length, meant.length);
  let start = 0;
  while (start < shortest && value[start] === meant[start]) start++;
  let kept = 0;
  while (start + kept < shortest && value.at(-1 - kept) === meant.at(-1 - kept)) kept++;
  const typed = value.slice(start, value.length - kept);
  const wanted = meant.slice(start, meant.length - kept);
  if (start === 0 || !/^[a-z]+$/i.test(typed + wanted)) return undefined;
  if (typed.length === 2 && typed === [...wanted].reverse().join("")) return "swapped";
  if (typed.length > 1 || wanted.length > 1) return undefined;
  if (typed.toLowerCase() === wanted.toLowerCase()) return undefined;
  return wanted === "" && typed === value[start - 1] ? "doubled" : "other";
}

/** Whether a short word has another ending, as "eight" and "eighth", or consonant, as "bolder" and "border". */
function makesNewWord(word: string, other: string): boolean {
  const vowelsOf = (text: string): string => text.replace(/[^aeiouy]/g, "-");
  const changesConsonant = vowelsOf(word) === vowelsOf(other) && !isNearbyKey(word, other);
  return other.startsWith(word) || word.startsWith(other) || changesConsonant;
}

function longestOf(words: readonly string[]): string {
  return words.reduce((longest, word) => (word.length > longest.length ? word : longest), "");
}

/** Whether a word is another with an ending added, or the same in British and American spelling. */
function areForms(word: string, other: string): boolean {
  const american = (text: string): string =>
    text
      .replace(/(?<=[iy])s(?=e|ing|at)/, "z")
      .replace(/(?<=\w{3})our/, "or")
      .replace(/ence$/, "ense")
      .replace(/(?<=[bt])re$/, "er");
  return word.replace(/[sdrny]$/, "") === other || american(word) === american(other);
}
