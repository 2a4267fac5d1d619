import { type Flag, FLAGS } from "@typerung/plugin/baseline/level-zero";
import { isStartingOut } from "../kind.ts";
import type { Setup } from "../setup.ts";
import { missingDependency, sharesDeclarations, uncheckedCodeIn } from "./blind-spots.ts";
import { type Family, FlagTrial, type Hold } from "./flag-trial.ts";
import { isOn, type Tsconfig } from "../read-tsconfig.ts";

export interface Verdict {
  /** The flags that can be turned on. */
  readonly gained: readonly Flag[];
  readonly held: ReadonlyMap<Flag, Hold>;
  readonly oldErrors: number;
  /** Whether `strict` comes on in a project where it would add "use strict" to what is emitted. */
  readonly altersScripts: boolean;
}

/** Finds the flags that add no error, alone or together. A string says why it cannot be told. */
export function tryFlags(setup: Setup, family: Family, all: readonly Tsconfig[]): Verdict | string {
  const { checker, plan } = setup;
  if (!checker) return "TypeScript 5.5 or later is not installed";
  const { head, members } = family;
  const isNew = !plan.disk.read(head.path);
  // A new tsconfig has no past to compare with, so its preset's flags are all on trial.
  const isOpen = (flag: Flag): boolean =>
    isNew ? isOn(head, flag, false) : !head.options.has(flag) && !head.preset;
  const off = FLAGS.filter((flag) =>
    isNew ? isOpen(flag) : !isOn(head, flag, checker.isStrictByDefault),
  );
  const verdict = { gained: [], held: new Map<Flag, Hold>(), oldErrors: 0, altersScripts: false };
  if (off.length === 0 || isStartingOut(plan.disk, setup.layout, head)) return verdict;

  const code = members.map((config) => uncheckedCodeIn(setup, config)).find(Boolean);
  if (code)
    return { ...verdict, held: new Map(off.map((flag) => [flag, { kind: "unchecked", code }])) };

  const trial = new FlagTrial(checker, family, off, (config) =>
    sharesDeclarations(setup, config, all),
  );
  const baseline = trial.compile([]);

  const problems = baseline.flatMap((compilation) => compilation.problems);
  const missing = missingDependency(setup, head, problems);
  if (missing) return `${missing} is not installed or not built, which hides errors`;

  const open = off.filter(isOpen);
  const gained = trial.obstacleTo(open) ? [] : [...open];
  for (const flag of off.filter((each) => !gained.includes(each))) {
    const hold = trial.holdOn(flag, gained) ?? (isOpen(flag) ? undefined : { kind: "chosen" });
    if (hold) verdict.held.set(flag, hold);
    else gained.push(flag);
  }
  const altersScripts =
    !isNew && gained.includes("strict") && baseline.some(({ emitsScripts }) => emitsScripts);
  return { ...verdict, gained, oldErrors: problems.length, altersScripts };
}
