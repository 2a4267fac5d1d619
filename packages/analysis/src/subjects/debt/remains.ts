import ts from "typescript";
import { append, cachedPer, groupBy } from "../../base/index.ts";
import { branchOf, guardOf } from "./branch.ts";
import { contextOf, outlineOf } from "./context.ts";
import type { Debt } from "./debt.ts";
import type { Entry } from "./entry.ts";
import { familyOf } from "./error-families.ts";
import { words, wordsIn, wordsKept } from "./words.ts";

/** What today's code still holds of an entry. That tells a debt which moved from one that was fixed. */
export class Remains {
  readonly #debtsByUnit = new Map<ts.Node, Debt[]>();
  readonly #answers = new Map<string, boolean>();

  constructor(debts: readonly Debt[]) {
    for (const debt of debts) {
      // A statement's text includes its parts, so it owes what they do.
      ts.findAncestor(debt.unit, (node) => {
        append(this.#debtsByUnit, node, debt);
        return ts.isStatement(node) || ts.isClassElement(node);
      });
    }
  }

  /** Whether a unit still makes a debt's mistake, and so is not its mended form. */
  owes(unit: ts.Node, { rule, code }: Entry): boolean {
    const isSame = (debt: Debt): boolean =>
      familyOf(debt.rule) === familyOf(rule) && words(debt.code) === words(code);
    return this.#debtsByUnit.get(unit)?.some(isSame) ?? false;
  }

  /** Whether the file has the entry's statement in its old scope and branch, without the mistake. */
  isMendedIn(file: ts.SourceFile, entry: Entry): boolean {
    const { rule, scope, code, context, branch } = entry;
    const question = [file.fileName, rule, scope, code, context, branch].join("\n");
    const answer =
      this.#answers.get(question) ??
      unitsInBranch(file, entry).some((unit) => isLike(unit, entry) && !this.owes(unit, entry));
    this.#answers.set(question, answer);
    return answer;
  }
}

/** Whether the file has the entry's scope. Every file has a top level, so there its statement counts. */
export function hasHome(file: ts.SourceFile, entry: Entry): boolean {
  const units = unitsIn(file, entry);
  if (entry.scope !== "") return units.length > 0;
  const old = wordsIn(entry.context);
  return units.some((unit) => wordsKept(old, wordsIn(contextOf(unit))) * 2 > old.length);
}

function unitsIn(file: ts.SourceFile, { scope }: Entry): readonly ts.Node[] {
  return unitsByScope(file).get(words(scope)) ?? [];
}

const unitsByScope = cachedPer((file: ts.SourceFile): ReadonlyMap<string, ts.Node[]> => {
  const groups = groupBy([...outlineOf(file)], ([scope]) => words(scope));
  return new Map([...groups].map(([scope, all]) => [scope, all.flatMap(([, units]) => units)]));
});

/** A debt is often fixed by a test of the underlined code, which puts it one branch deeper. */
function unitsInBranch(file: ts.SourceFile, entry: Entry): ts.Node[] {
  const { own, outer } = branchesOf(unitsIn(file, entry));
  const [branch, code] = [words(entry.branch), wordsIn(entry.code)];
  const isGuarded = (unit: ts.Node): boolean =>
    wordsKept(code, wordsIn(guardOf(unit).guard)) === code.length;
  return [...(own.get(branch) ?? []), ...(outer.get(branch) ?? []).filter(isGuarded)];
}

const branchesOf = cachedPer((units: readonly ts.Node[]) => ({
  own: groupBy(units, (unit) => words(branchOf(unit))),
  outer: groupBy(units, (unit) => words(guardOf(unit).branch)),
}));

/** Outside every branch there are more neighbours to be mistaken for it, so no word may be lost. */
function isLike(unit: ts.Node, { context, branch }: Entry): boolean {
  const old = wordsIn(context);
  const needed = branch === "" ? old.length : (old.length * 2) / 3;
  return old.length > 0 && wordsKept(old, wordsIn(contextOf(unit))) >= needed;
}
