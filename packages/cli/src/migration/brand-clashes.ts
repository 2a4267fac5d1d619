import { areAkin, wordsOf } from "@typerung/analysis/words";
import type { CompilerError } from "../project/diagnose.ts";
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
/** A brand with more declarations is a kind in its own right. */
const MOST_IN_MINOR_KIND = 12;
/** A brand that another outnumbers so many times over is more likely a role of that one. */
const OUTNUMBERED = 4;

const CLASH = /Type '"(\w+)"' is not assignable to type '"(\w+)"/;

/**
 * The brandings to give up for an error's sake, if it is a clash with plain culprits. Of two brands,
 * the rarer gives way. A search would drop the later, which may be a table's `userId` that only lost
 * to a queue's `groupId` by coming second.
 */
export function culpritsOf(
  { message, words }: PlacedError,
  brandings: readonly Branding[],
  usesOf: (brand: string) => number,
): readonly Branding[] {
  const [, ...pair] = CLASH.exec(message) ?? [];
  const sides = pair
    .toSorted()
    .map((brand) => ({
      brand,
      uses: usesOf(brand),
      made: brandings.filter((each) => each.brand === brand),
    }))
    .sort((a, b) => a.uses - b.uses);
  const [rarer, commoner] = sides;
  if (!rarer || !commoner) return [];
  // Such a brand would meet the other again, wherever it stayed.
  const isOtherName =
    areAkin(wordsOf(rarer.brand), wordsOf(commoner.brand)) ||
    rarer.uses * OUTNUMBERED <= commoner.uses;
  const { made } = rarer.made.length > 0 ? rarer : commoner;
  if (isOtherName && made === rarer.made && made.length <= MOST_IN_MINOR_KIND) return made;
  const named = made.filter(({ names }) => names.some((name) => words.has(name)));
  return named.length <= MOST_SUSPECTS ? named : [];
}

/** The brandings of a run, and those that it has given up for the sake of another project. */
export class BrandClashes {
  readonly #brandings = new Map<string, Branding>();
  readonly givenUp = new Map<string, CompilerError>();

  note(branding: Branding): void {
    this.#brandings.set(branding.summary, branding);
  }

  /**
   * Gives up the brands that seem to have broken a file, and says whether that covers all its errors.
   * `texts` are those of all the codebase's files, so that each clash of two brands has the same loser.
   */
  resolve({ errors }: Breakage, texts: readonly string[], made: ReadonlySet<string>): boolean {
    const brandings = [...this.#brandings.values()].filter(({ summary }) => made.has(summary));
    // Counting in the text takes in what an earlier run wrote, so a second run decides alike.
    const usesOf = (brand: string): number =>
      texts.reduce((sum, text) => sum + text.split(new RegExp(`\\b${brand}\\b`)).length - 1, 0);
    const unexplained = errors.filter((error) => {
      const culprits = culpritsOf(error, brandings, usesOf);
      for (const { summary } of culprits) this.givenUp.set(summary, error);
      return culprits.length === 0;
    });
    return unexplained.length === 0;
  }
}
