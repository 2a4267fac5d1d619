import { groupBy } from "@typerung/analysis/base";
import type { PlacedError } from "./exposure.ts";
import type { Breakage } from "./watchlist.ts";

/** A change that has branded a declaration. */
export interface Branding {
  readonly summary: string;
  readonly brand: string;
  /** The names by which other code knows the declaration. */
  readonly names: readonly string[];
}

/** With more suspects than this, a guess would cost brands that do no harm. */
const MOST_SUSPECTS = 3;

const CLASH = /Type '"(\w+)"' is not assignable to type '"(\w+)"/g;

/**
 * The brandings to give up for a file's sake, each with its error, if all its errors are clashes with
 * plain culprits. Of two brands, the rarer gives way. A search would drop the later, which may be a
 * table's `userId` that only lost to a queue's `groupId` by coming second.
 */
export function culpritsOf(
  { errors }: Breakage,
  brandings: readonly Branding[],
): Map<string, PlacedError> | undefined {
  const byBrand = groupBy(brandings, ({ brand }) => brand);
  const culprits = new Map<string, PlacedError>();
  for (const error of errors) {
    const [rarer = []] = [...error.message.matchAll(CLASH)]
      .flatMap(([, ...pair]) => pair.map((brand) => byBrand.get(brand) ?? []))
      .filter(({ length }) => length > 0)
      .sort((a, b) => a.length - b.length);
    const named = rarer.filter(({ names }) => names.some((name) => error.words.has(name)));
    const suspects = named.length > 0 ? named : rarer;
    if (suspects.length === 0 || suspects.length > MOST_SUSPECTS) return undefined;
    for (const { summary } of suspects) culprits.set(summary, error);
  }
  return culprits;
}
