import { distance } from "fastest-levenshtein";
import { isWord } from "./dictionary.ts";
import { spellingPartsOf } from "./split.ts";

/**
 * The candidate that `value` is one slip away from: a wrong, missing or extra letter, two
 * neighbours swapped, or another letter case or separator. Values that differ only in their
 * digits ("v1", "v2") are versions, not slips, and in a very short word any letter matters.
 */
export function nearMiss(value: string, candidates: Iterable<string>): string | undefined {
  for (const candidate of candidates) {
    if (candidate !== value && isOneSlip(value, candidate)) return candidate;
  }
  return undefined;
}

/**
 * Whether `value` is a slip for `meant` on its spelling alone. "stagign" is one for "staging", but
 * "head" is none for "read", nor "rows" for "row": such pairs need other evidence.
 */
export function likelySlip(value: string, meant: string): boolean {
  if (value === meant || !isOneSlip(value, meant)) return false;
  if (lettersOf(value) === lettersOf(meant)) return lettersOf(value).length > 2;
  const [shorter = "", longer = ""] = [value, meant].sort((a, b) => a.length - b.length);
  const doubles = longer.length > shorter.length && undoubled(longer) === undoubled(shorter);
  // In a long word that is two spellings of it, as in "canceled"; "lose" and "loose" are two words.
  if (doubles && (!isWord(value) || shorter.length > LONG_WORD)) return true;
  if (isWord(value) || differInCode(value, meant)) return false;
  if (swapsNeighbours(value, meant)) return true;
  // Another first letter or another ending makes a new word more often than a slip does.
  const isInflected = longer.startsWith(shorter) && /[sdrny]$/.test(longer);
  if (value[0] !== meant[0] || (isInflected && !(isWord(meant) && value === shorter))) return false;
  if (!isWord(meant) && value.length === meant.length && !isNearbyKey(value, meant)) return false;
  return longer.length > (isWord(meant) ? SHORTEST_WORD : SHORTEST_WORD + 1);
}

/** Whether the difference lies in a part too short to be a word, as in "scaleX" or "en-GB". */
function differInCode(a: string, b: string): boolean {
  const others = spellingPartsOf(b);
  return spellingPartsOf(a).some(
    (part, at) => part !== others[at] && part.length < 3 && (others[at]?.length ?? 0) < 3,
  );
}

const NEARBY_KEYS = ["qwertyuiop", "asdfghjkl", "zxcvbnm"].join(" ");

/** Whether the one wrong letter is a vowel for a vowel, or lies next to the right one on a keyboard. */
export function isNearbyKey(a: string, b: string): boolean {
  const at = a.split("").findIndex((letter, index) => letter !== b[index]);
  const pair = (a.charAt(at) + b.charAt(at)).toLowerCase();
  return (
    /^[aeiouy]+$/.test(pair) ||
    NEARBY_KEYS.includes(pair) ||
    NEARBY_KEYS.includes([...pair].reverse().join(""))
  );
}

function undoubled(text: string): string {
  return text.replace(/(.)\1/g, "$1");
}

const SHORTEST_WORD = 4;
const LONG_WORD = 6;

function isOneSlip(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 2) return false;
  if (digitsOf(a) !== digitsOf(b)) return false;
  if (lettersOf(a) !== "" && lettersOf(a) === lettersOf(b)) return true;
  if (Math.max(a.length, b.length) < SHORTEST_WORD) return false;
  return distance(a, b) === 1 || swapsNeighbours(a, b);
}

function digitsOf(text: string): string {
  return text.replace(/\D/g, "");
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[-_ ]/g, "");
}

function swapsNeighbours(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b;
}
