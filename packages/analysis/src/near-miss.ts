import { distance } from "fastest-levenshtein";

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

const SHORTEST_WORD = 4;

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
