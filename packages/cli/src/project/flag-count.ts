import { groupBy } from "@typerung/analysis/base";
import { type Flag, needsNullChecks, STRICT_PARTS } from "@typerung/plugin/baseline/level-zero";

/** Gives an option's value in a tsconfig, or `undefined` where it is left to the compiler. */
export type OptionReader = (name: string) => unknown;

/** The two compiles whose difference is a flag's errors, each as the options that it turns on. */
export interface FlagStep {
  readonly from: readonly string[];
  readonly to: readonly string[];
  /** Whether the flag needs null checks that the project lacks, and is counted on top of them. */
  readonly isAfterStrict: boolean;
  /** The parts of `strict` that the tsconfig sets to false, which `strict` itself leaves off. */
  readonly partsOff: readonly string[];
}

/**
 * How every command counts a flag: by itself, over all the files that `tsc` checks, and `strict`
 * with all of its parts.
 */
export function stepTo(flag: Flag, read: OptionReader, isStrict: boolean): FlagStep {
  const partsOff = STRICT_PARTS.filter((part) => read(part) === false);
  const strict = isStrict ? [] : ["strict"];
  if (flag === "strict")
    return { from: [], to: [...strict, ...partsOff], isAfterStrict: false, partsOff };
  const isAfterStrict = needsNullChecks(flag) && !(read("strictNullChecks") ?? isStrict);
  const from = isAfterStrict
    ? [...strict, ...partsOff.filter((part) => part === "strictNullChecks")]
    : [];
  return { from, to: [...from, flag], isAfterStrict, partsOff: [] };
}

/** A flag can reword an error, or add one beside it, so each old one excuses one at its position. */
export function addedErrors<Item extends { readonly message: string }>(
  before: readonly Item[],
  after: readonly Item[],
  positionOf: (error: Item) => string,
): Item[] {
  return unpaired(after, before, [(error) => `${positionOf(error)} ${error.message}`, positionOf]);
}

/** The errors of several projects, where a file that more than one compiles counts once. */
export function distinctErrors<Item extends { readonly message: string }>(
  byProject: readonly (readonly Item[])[],
  positionOf: (error: Item) => string,
): Item[] {
  return byProject.reduce<Item[]>((all, own) => [...all, ...addedErrors(all, own, positionOf)], []);
}

export function offsetOf({ path, start }: { path: string; start: number }): string {
  return `${path}:${start}`;
}

/** The items that are left once each of `others` has taken one, by ever looser keys. */
export function unpaired<Item>(
  items: readonly Item[],
  others: readonly Item[],
  [keyOf, ...looser]: readonly ((item: Item) => string)[],
): Item[] {
  if (!keyOf) return [...items];
  const free = groupBy(others, keyOf);
  const left = items.filter((item) => free.get(keyOf(item))?.pop() === undefined);
  return unpaired(left, [...free.values()].flat(), looser);
}
