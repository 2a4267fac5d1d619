import { distance } from "fastest-levenshtein";
import ts from "typescript";
import { groupBy } from "../../../base/index.ts";
import { isWord, likelySlip, nearMiss, wordLikeness } from "../../../words/index.ts";

/** A value that does not belong to its set. */
export interface Stray extends Mention {
  /** The member that it is one slip from. */
  readonly meant: string | undefined;
}

/** The mentions that lie outside a set whose members are known. */
export function straysFrom(members: readonly string[], mentions: readonly Mention[]): Stray[] {
  const known = new Set(members);
  return mentions
    .filter(({ value }) => !known.has(value))
    .map((mention) => ({
      ...mention,
      meant:
        nearMiss(mention.value, known) ??
        members.find((member) => isGarbled(mention.value, member)),
    }));
}

/**
 * The slips among the values of a set that nothing lists. A value that is both written and tested
 * is meant. Of two that are a slip apart, one is a typo if the slip is of a kind that makes no
 * other word, or if one is only written and the other only tested, so that the test never holds.
 */
export function slipsAmong(writes: readonly Mention[], tests: readonly Mention[]): Stray[] {
  const written = groupBy(writes, ({ value }) => value);
  const tested = groupBy(tests, ({ value }) => value);
  const mentions = groupBy([...writes, ...tests], ({ value }) => value);
  const isProven = (value: string): boolean =>
    (written.has(value) && tested.has(value)) ||
    (written.get(value)?.some(({ at }) => !ts.isStringLiteralLike(at)) ?? false);
  const credit = (value: string): number[] => [
    Number(isProven(value)),
    Number(isWord(value)),
    Number(followsStyle(value, [...mentions.keys()])),
    mentions.get(value)?.length ?? 0,
    isWord(value) ? Number(written.has(value)) : wordLikeness(value),
    Number(tested.has(value)),
    value.length,
  ];
  return [...mentions].flatMap(([value, places]) => {
    if (isProven(value)) return [];
    const meant = [...mentions.keys()].find((other) => {
      const isClose =
        nearMiss(value, [other]) ?? (areForms(value, other) || isGarbled(value, other));
      if (!isClose || !isLess(credit(value), credit(other))) return false;
      const neverMeet = !isProven(other) && written.has(value) !== written.has(other);
      const areWords = isWord(value) && isWord(other) && !areForms(value, other);
      return likelySlip(value, other) || (neverMeet && !areWords);
    });
    return meant === undefined ? [] : places.map((place) => ({ ...place, meant }));
  });
}

const LONG_WORD = 7;

/** Whether a value that is no word is two slips from a long one, or a short one's letters in another order. */
function isGarbled(value: string, other: string): boolean {
  if (value === other || isWord(value) || /\d/.test(value + other)) return false;
  if (other.length >= LONG_WORD) return value[0] === other[0] && distance(value, other) <= 2;
  return other.length < 4 && [...value].sort().join() === [...other].sort().join();
}

/** Whether two values are forms of one word, as "start" and "started" are. */
function areForms(a: string, b: string): boolean {
  const [shorter = "", longer = ""] = [a, b].sort((x, y) => x.length - y.length);
  return (
    shorter.length > 2 &&
    longer.startsWith(shorter) &&
    /^(?:e?s|e?d)$/.test(longer.slice(shorter.length))
  );
}

/** Whether a value has the letter case and the separator of most of the others. */
function followsStyle(value: string, values: readonly string[]): boolean {
  const styleOf = (text: string): string => `${/^\p{Lu}/u.test(text)}${/\p{Ll}/u.test(text)}`;
  const others = values.filter((other) => other !== value);
  return others.filter((other) => styleOf(other) === styleOf(value)).length * 2 >= others.length;
}

function isLess(a: readonly number[], b: readonly number[]): boolean {
  const index = a.findIndex((score, at) => score !== b[at]);
  return index >= 0 && (a[index] ?? 0) < (b[index] ?? 0);
}

/** One appearance of a value, in a write or in a test. */
export interface Mention {
  readonly value: string;
  readonly at: ts.Node;
}
