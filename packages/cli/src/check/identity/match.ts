import { groupBy } from "@typerung/analysis/multimap";
import type ts from "typescript";
import type { Entry } from "../baseline/entry.ts";
import { outlineOf } from "./context.ts";
import type { Debt } from "./debt.ts";
import { isEdited } from "./edits.ts";
import { familyOf } from "./error-families.ts";
import { wordsIn } from "./words.ts";

export interface Today {
  readonly debts: readonly Debt[];
  /** Every file that was checked, by its path in the baseline. */
  readonly files: ReadonlyMap<string, ts.SourceFile>;
  /** Whether the entries were made by another version of the compiler. */
  readonly hasOtherCompiler: boolean;
}

export interface Matching {
  /** For each known debt, the entry that describes it from now on. */
  readonly known: Entry[];
  readonly fresh: Debt[];
  readonly paid: Entry[];
}

/** One way for a debt to be an entry's. They must agree in `key`, and pass the other tests. */
interface Likeness {
  readonly key: (entry: Entry) => readonly string[];
  readonly appliesTo?: (entry: Entry) => boolean;
  readonly holds?: (entry: Entry, debt: Debt) => boolean;
}

/** A shorter statement, such as a parameter, is too common to prove that a function is the same. */
const FEWEST_WORDS_TO_RENAME = 4;

/** Pairs debts with entries one to one, the surest pairs first. Messages play no part. */
export function match(entries: readonly Entry[], today: Today): Matching {
  const unpaired = new Set(entries);
  const known: Entry[] = [];
  let fresh = [...today.debts];
  for (const { key, appliesTo = () => true, holds = () => true } of likenesses(entries, today)) {
    if (fresh.length === 0) break;
    const keyText = (entry: Entry): string => key(entry).join("\n");
    const candidates = groupBy([...unpaired].filter(appliesTo), keyText);
    fresh = fresh.filter((debt) => {
      const group = candidates.get(keyText(debt)) ?? [];
      const index = group.findIndex((entry) => holds(entry, debt));
      const [entry] = index < 0 ? [] : group.splice(index, 1);
      if (!entry) return true;
      unpaired.delete(entry);
      // Reformatting must not rewrite the baseline.
      known.push(identityOf(entry) === identityOf(debt) ? entry : debt);
      return false;
    });
  }
  return { known, fresh, paid: [...unpaired] };
}

function likenesses(entries: readonly Entry[], { files, hasOtherCompiler }: Today): Likeness[] {
  const listed = new Set(entries.map(({ path }) => path));
  const mistake = (entry: Entry): string[] => [
    familyOf(entry.rule),
    words(entry.code),
    words(entry.context),
  ];
  const place = ({ path, scope }: Entry): string[] => [path, words(scope)];
  const scopes = new Map<string, Set<string>>();
  // While an entry's function is still there, a like error elsewhere is another error.
  const isHomeless = ({ path, scope }: Entry): boolean => {
    const file = files.get(path);
    if (!file) return true;
    const own = scopes.get(path) ?? new Set([...outlineOf(file).keys()].map(words));
    scopes.set(path, own);
    return !own.has(words(scope));
  };
  const isSameFile = (entry: Entry, debt: Debt): boolean =>
    entry.path === debt.path || (!files.has(entry.path) && !listed.has(debt.path));

  const unchanged: Likeness = { key: (entry) => [...place(entry), ...mistake(entry)] };
  const moved: Likeness = {
    key: (entry) => [words(entry.scope), ...mistake(entry)],
    appliesTo: isHomeless,
  };
  const renamed: Likeness = {
    key: mistake,
    appliesTo: isHomeless,
    holds: (entry, debt) =>
      isSameFile(entry, debt) &&
      (wordsIn(entry.context).length >= FEWEST_WORDS_TO_RENAME ||
        memberOf(entry) === memberOf(debt)),
  };
  const edited: Likeness = {
    key: ({ rule, scope }) => [familyOf(rule), words(scope)],
    holds: (entry, debt) => isSameFile(entry, debt) && isEdited(entry, debt),
  };
  // Another compiler may give a mistake a new number, or underline another part of it.
  const reworded: Likeness = {
    key: ({ rule, scope, context }) => [rule.slice(0, "TS".length), words(scope), words(context)],
    appliesTo: ({ rule }) => hasOtherCompiler && rule.startsWith("TS"),
    holds: isSameFile,
  };
  return [unchanged, moved, renamed, edited, reworded];
}

function identityOf({ path, rule, scope, code, context }: Entry): string {
  return [path, rule, words(scope), words(code), words(context)].join("\n");
}

/** What follows the outermost name, which stays when a class is renamed. */
function memberOf({ scope }: Entry): string {
  const [outermost, ...inner] = wordsIn(scope);
  return inner.length > 0 ? inner.join(" ") : `${outermost}`;
}

function words(text: string): string {
  return wordsIn(text).join(" ");
}
