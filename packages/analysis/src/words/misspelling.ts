import { isWord } from "./dictionary.ts";
import { likelySlip, nearMiss } from "./near-miss.ts";
import { spellingPartsOf } from "./split.ts";

/** From this length on, two names that are one letter apart are hardly ever both real. */
const LONG_NAME = 10;

/**
 * Whether `value` is `listed` misspelt, where the list is known to be incomplete. Whatever could be
 * a new name counts as one: another version, date, size or word.
 */
export function misspells(value: string, listed: string): boolean {
  if (value === listed) return false;
  if (mistakesLetterForDigit(value, listed)) return true;
  if (!nearMiss(value, [listed]) || numbersOf(value) !== numbersOf(listed)) return false;
  if (bareOf(value) === bareOf(listed)) return bareOf(value).length > 2;
  const [parts, others] = [spellingPartsOf(value), spellingPartsOf(listed)];
  const at = parts.findIndex((part, index) => part !== others[index]);
  const [part = "", other = ""] = [parts[at], others[at]];
  if (parts.length !== others.length) return likelySlip(value, listed);
  if (/\d/.test(part) && isVariant(part, other)) return false;
  if (parts.length > 1 && isWord(part) && isWord(other)) return false;
  const isLong = listed.length >= LONG_NAME && parts.length > 2 && other.length > 2;
  return likelySlip(value, listed) || (isLong && !isWord(part));
}

/** The listed value that `value` misspells. One with the same letters goes first. */
export function meantBy(value: string, listed: readonly string[]): string | undefined {
  const close = listed.filter((candidate) => misspells(value, candidate));
  return close.find((candidate) => bareOf(candidate) === bareOf(value)) ?? close[0];
}

/** Whether two values differ only in letter case and separators. */
export function haveSameLetters(a: string, b: string): boolean {
  return bareOf(a) === bareOf(b);
}

/** As in "gpt-40" and "01-mini". */
function mistakesLetterForDigit(value: string, listed: string): boolean {
  if (value.length !== listed.length || value.length < 4) return false;
  const changes = value.split("").flatMap((char, at) => {
    return char === listed[at] ? [] : [char + listed.charAt(at)];
  });
  return changes.length === 1 && /^(?:0o|o0|1l|l1)$/i.test(changes.join(""));
}

/** Whether only a short mark beside a number differs, as in "5o", "32k" and "70b". */
function isVariant(part: string, other: string): boolean {
  const [mark = "", otherMark = ""] = [part, other].map((text) => text.replace(/\d/g, ""));
  const hasSameSet = [...new Set(mark)].join("") === [...new Set(otherMark)].join("");
  return mark.length < 3 && otherMark.length < 3 && !hasSameSet;
}

function numbersOf(text: string): string {
  return text.match(/\d+/g)?.join() ?? "";
}

function bareOf(text: string): string {
  return text.toLowerCase().replace(/[-_. ]/g, "");
}
