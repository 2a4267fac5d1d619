import ts from "typescript";
import { codeText } from "./code-text.ts";
import type { Debt } from "./debt.ts";
import type { Entry } from "./entry.ts";
import { words, wordsIn, wordsKept } from "./words.ts";

const DISPATCH_RULE = "typerung/no-switch-dispatch";

/** Tells whether an entry's function has lost a branching that the autofix makes a table of. */
export function lostDispatchTest(
  entries: readonly Entry[],
  debts: readonly Debt[],
): (entry: Entry) => boolean {
  const placeOf = ({ path, scope }: Entry): string => `${path}\n${words(scope)}`;
  const balance = new Map<string, number>();
  const tally = (all: readonly Entry[], step: number): void => {
    for (const each of all.filter(({ rule }) => rule === DISPATCH_RULE)) {
      balance.set(placeOf(each), (balance.get(placeOf(each)) ?? 0) + step);
    }
  };
  tally(entries, 1);
  tally(debts, -1);
  return (entry) => entry.branch !== "" && (balance.get(placeOf(entry)) ?? 0) > 0;
}

/** Whether a debt is an entry's statement, now in a table. A handler may be without its `return`. */
export function isTabled(entry: Entry, debt: Debt): boolean {
  const old = wordsIn(entry.context).filter((word) => word !== "return");
  return (
    ts.findAncestor(debt.unit, ts.isObjectLiteralExpression) !== undefined &&
    keepsMost(old, debt.context)
  );
}

/** Whether a debt is an entry with `rows[i]` spelt `row`, in a loop that now names its element. */
export function isInNamedElement(entry: Entry, debt: Debt): boolean {
  let [code, context] = [words(entry.code), words(entry.context)];
  ts.findAncestor(debt.unit, (node) => {
    const loop = ts.isForOfStatement(node) ? elementOf(node) : undefined;
    if (loop) [code, context] = [renamed(code, loop), renamed(context, loop)];
    return false;
  });
  return (
    code !== words(entry.code) &&
    code === words(debt.code) &&
    keepsMost(wordsIn(context), debt.context)
  );
}

interface Element {
  readonly list: string;
  readonly name: string;
}

function elementOf({ initializer, expression }: ts.ForOfStatement): Element | undefined {
  const [declaration] = ts.isVariableDeclarationList(initializer) ? initializer.declarations : [];
  const name = declaration && wordsIn(codeText(declaration.name)).at(-1);
  const list = words(codeText(expression)).replace(/ entries$/, "");
  return name === undefined ? undefined : { list, name };
}

function renamed(text: string, { list, name }: Element): string {
  const read = new RegExp(`(?<!\\S)${list.replace(/[$+*]/g, "\\$&")} [^\\s\\d]\\S*`, "g");
  return text.replace(read, () => name);
}

function keepsMost(old: readonly string[], context: string): boolean {
  return wordsKept(old, wordsIn(context)) >= (old.length * 2) / 3;
}
