import type ts from "typescript";
import { cachedPer, groupBy } from "../../base/index.ts";
import type { Debt, Mistake } from "./debt.ts";
import { isEdited } from "./edits.ts";
import type { Entry } from "./entry.ts";
import { familyOf } from "./error-families.ts";
import { hasHome, Remains } from "./remains.ts";
import { isInNamedElement, isTabled, lostDispatchTest } from "./rewrites.ts";
import { words, wordsIn } from "./words.ts";

export interface Today<Found extends Mistake = Mistake> {
  readonly debts: readonly Debt<Found>[];
  /** Every file that was checked, by its path in the baseline. */
  readonly files: ReadonlyMap<string, ts.SourceFile>;
  /** Whether the entries were made by another version of the compiler. */
  readonly hasOtherCompiler: boolean;
}

export interface Matching<Found extends Mistake> {
  /** For each known debt, the entry that describes it from now on. */
  readonly known: Entry[];
  readonly fresh: Debt<Found>[];
  readonly resolvedEntries: Entry[];
  /** For a fresh debt, a known one that nothing tells from it. */
  readonly twins: ReadonlyMap<Found, Found>;
}

/** One way for a debt to be an entry's. They must agree in `key`, and pass the other tests. */
interface Criterion {
  readonly key: (entry: Entry) => readonly string[];
  readonly appliesTo?: (entry: Entry) => boolean;
  readonly holds?: (entry: Entry, debt: Debt) => boolean;
}

/** A shorter statement, such as a parameter, is too common to prove that a function is the same. */
const FEWEST_WORDS_TO_RENAME = 4;

/** Pairs debts with entries one to one, the strictest pairs first. Messages play no part. */
export function match<Found extends Mistake>(
  entries: readonly Entry[],
  today: Today<Found>,
): Matching<Found> {
  const unpaired = new Set(entries);
  const known: Entry[] = [];
  let fresh = [...today.debts];
  for (const { key, appliesTo = () => true, holds = () => true } of criteria(entries, today)) {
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
  return { known, fresh, resolvedEntries: [...unpaired], twins: twinsOf(fresh, today.debts) };
}

function twinsOf<Found extends Mistake>(
  fresh: readonly Debt<Found>[],
  all: readonly Debt<Found>[],
): Map<Found, Found> {
  const failing = new Set(fresh.map(({ problem }) => problem));
  const others = all.filter(({ problem, context }) => context !== "" && !failing.has(problem));
  const known = new Map(others.map((debt) => [identityOf(debt), debt.problem]));
  return new Map(
    fresh.flatMap((debt) => {
      const twin = known.get(identityOf(debt));
      return twin ? [[debt.problem, twin] as const] : [];
    }),
  );
}

function criteria(entries: readonly Entry[], today: Today): Criterion[] {
  const { debts, files, hasOtherCompiler } = today;
  const listed = new Set(entries.map(({ path }) => path));
  const remains = new Remains(debts);
  const mistake = (entry: Entry): string[] => [
    familyOf(entry.rule),
    words(entry.code),
    words(entry.context),
  ];
  // While an entry's function is still there, a like error elsewhere is another error.
  const isHomeless = (entry: Entry): boolean => {
    const file = files.get(entry.path);
    return !file || !hasHome(file, entry);
  };
  const isSameFile = (entry: Entry, debt: Debt): boolean =>
    entry.path === debt.path || (!files.has(entry.path) && !listed.has(debt.path));
  const wasMovedAndPaid = cachedPer((entry: Entry): boolean => {
    const [name = ""] = wordsIn(entry.scope);
    return [...files.values()].some(
      (file) => file.text.includes(name) && remains.isMendedIn(file, entry),
    );
  });

  const inSameBranch = (criterion: Criterion): Criterion => ({
    ...criterion,
    key: (entry) => [...criterion.key(entry), words(entry.branch)],
  });
  // Code is often wrapped or lifted, so another branch is new only if the old one shows the payment.
  const inAnyBranch = (criterion: Criterion): Criterion[] => [
    inSameBranch(criterion),
    {
      ...criterion,
      holds: (entry, debt) =>
        !remains.isMendedIn(debt.problem.file, entry) && (criterion.holds?.(entry, debt) ?? true),
    },
  ];

  const unchanged = inAnyBranch({
    key: (entry) => [entry.path, words(entry.scope), ...mistake(entry)],
  });
  const moved = inAnyBranch({
    key: (entry) => [words(entry.scope), ...mistake(entry)],
    appliesTo: isHomeless,
    holds: (entry, debt) => entry.scope !== "" || !files.has(entry.path) || !listed.has(debt.path),
  });
  const renamed = inSameBranch({
    key: mistake,
    appliesTo: (entry) => entry.scope !== "" && isHomeless(entry),
    holds: (entry, debt) =>
      isSameFile(entry, debt) &&
      (wordsIn(entry.context).length >= FEWEST_WORDS_TO_RENAME ||
        memberOf(entry) === memberOf(debt)) &&
      !hasHome(debt.problem.file, entry) &&
      !wasMovedAndPaid(entry),
  });
  const edited = inAnyBranch({
    key: ({ rule, scope }) => [familyOf(rule), words(scope)],
    holds: (entry, debt) => isSameFile(entry, debt) && isEdited(entry, debt, remains),
  });
  // Two of our own fixes change more than that.
  const tabled: Criterion = {
    key: ({ path, rule, code }) => [path, familyOf(rule), words(code)],
    appliesTo: lostDispatchTest(entries, debts),
    holds: isTabled,
  };
  const looped: Criterion = {
    key: ({ path, rule, scope }) => [path, familyOf(rule), words(scope)],
    holds: isInNamedElement,
  };
  // Another compiler may give a mistake a new number, or underline another part of it.
  const reworded = inSameBranch({
    key: ({ rule, scope, context }) => [rule.slice(0, "TS".length), words(scope), words(context)],
    appliesTo: ({ rule }) => hasOtherCompiler && rule.startsWith("TS"),
    holds: isSameFile,
  });
  return [...unchanged, ...moved, renamed, ...edited, tabled, looped, reworded];
}

function identityOf({ path, rule, scope, code, context, branch }: Entry): string {
  return [path, rule, ...[scope, code, context, branch].map(words)].join("\n");
}

/** What follows the outermost name, which stays when a class is renamed. */
function memberOf({ scope }: Entry): string {
  const [outermost, ...inner] = wordsIn(scope);
  return inner.length > 0 ? inner.join(" ") : `${outermost}`;
}
