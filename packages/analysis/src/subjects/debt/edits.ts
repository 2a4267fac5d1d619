import { contextOf, outlineOf } from "./context.ts";
import type { Debt } from "./debt.ts";
import type { Entry } from "./entry.ts";
import type { Remains } from "./remains.ts";
import { wordsIn, wordsKept } from "./words.ts";

/** Shorter code is another expression as soon as one word differs. */
const FEWEST_WORDS_TO_EDIT = 5;

/**
 * Whether a debt is an entry whose statement was edited around it, as when another error in it was
 * fixed. No statement without the mistake may be as like the old one: that could be it, mended.
 */
export function isEdited(entry: Entry, debt: Debt, remains: Remains): boolean {
  const [oldCode, code] = [wordsIn(entry.code), wordsIn(debt.code)];
  const isSameCode =
    oldCode.length < FEWEST_WORDS_TO_EDIT
      ? oldCode.join(" ") === code.join(" ")
      : wordsKept(oldCode, code) >= oldCode.length * 0.75;
  if (!isSameCode) return false;

  const old = wordsIn(entry.context);
  const similarity = (context: string): number => {
    const words = wordsIn(context);
    return words[0] === old[0] ? wordsKept(old, words) : 0;
  };
  const own = similarity(debt.context);
  if (own === 0 || own < (old.length * 2) / 3) return false;
  const units = outlineOf(debt.problem.file).get(debt.scope) ?? [];
  return units.every(
    (unit) =>
      unit.kind !== debt.unit.kind || remains.owes(unit, debt) || similarity(contextOf(unit)) < own,
  );
}
