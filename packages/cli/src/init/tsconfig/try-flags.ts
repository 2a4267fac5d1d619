import type { Checker, Compilation } from "../compile/checker.ts";
import type { Setup } from "../setup.ts";
import { missingDependency, sharesDeclarations, uncheckedCodeIn } from "./blind-spots.ts";
import { type Flag, FLAGS, type Flags, isOn, needsNullChecks } from "./flags.ts";
import type { Tsconfig } from "./read-tsconfig.ts";

/** A project, and the variants of it (such as tsconfig.build.json) that take its flags. */
export interface Family {
  readonly head: Tsconfig;
  readonly members: readonly Tsconfig[];
}

/** Why a flag is off. */
export type Hold =
  | { readonly kind: "errors"; readonly errors: number }
  | { readonly kind: "unchecked"; readonly code: string }
  | { readonly kind: "declarations" | "null-checks" | "chosen" };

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
  if (off.length === 0) return verdict;

  const code = members.map((config) => uncheckedCodeIn(setup, config)).find(Boolean);
  if (code)
    return { ...verdict, held: new Map(off.map((flag) => [flag, { kind: "unchecked", code }])) };

  const trial = new FlagTrial(checker, family, off, (config) =>
    sharesDeclarations(setup, config, all),
  );
  const baseline = trial.compile([]);
  if (typeof baseline === "string") return baseline;
  const problems = baseline.flatMap((compilation) => compilation.problems);
  const missing = missingDependency(setup, head, problems);
  if (missing) return `${missing} is not installed or not built, which hides errors`;

  const open = off.filter(isOpen);
  const gained = trial.holdOn(open) ? [] : [...open];
  for (const flag of off.filter((each) => !gained.includes(each))) {
    const hold = trial.holdOn([...gained, flag]) ?? (isOpen(flag) ? undefined : { kind: "chosen" });
    if (hold) verdict.held.set(flag, hold);
    else gained.push(flag);
  }
  const altersScripts =
    !isNew && gained.includes("strict") && baseline.some(({ emitsScripts }) => emitsScripts);
  return { ...verdict, gained, oldErrors: problems.length, altersScripts };
}

/** Compiles a family with some of its flags that are off turned on, each choice once. */
class FlagTrial {
  readonly #checker: Checker;
  readonly #family: Family;
  readonly #off: readonly Flag[];
  readonly #isShared: (config: Tsconfig) => boolean;
  readonly #results = new Map<string, Compilation[] | string>();

  constructor(
    checker: Checker,
    family: Family,
    off: readonly Flag[],
    isShared: (config: Tsconfig) => boolean,
  ) {
    this.#checker = checker;
    this.#family = family;
    this.#off = off;
    this.#isShared = isShared;
  }

  compile(on: readonly Flag[]): Compilation[] | string {
    const known = this.#results.get(on.join());
    if (known) return known;
    const each = this.#family.members.map((config) =>
      this.#checker.compile({
        config,
        flags: this.#flagsFor(config, on),
        withDeclarations: this.#isShared(config),
      }),
    );
    const result =
      each.find((one) => typeof one === "string") ?? each.filter((one) => typeof one !== "string");
    this.#results.set(on.join(), result);
    return result;
  }

  /** What speaks against turning these flags on together. */
  holdOn(on: readonly Flag[]): Hold | undefined {
    if (this.#family.members.some((config) => this.#lacksNullChecks(config, on))) {
      return { kind: "null-checks" };
    }
    const [before, after] = [this.compile([]), this.compile(on)];
    if (typeof before === "string" || typeof after === "string")
      return { kind: "errors", errors: 1 };
    const added = after.flatMap((compilation, index) => {
      const old = new Set(numbered(before[index]));
      return numbered(compilation).filter((position) => !old.has(position));
    });
    if (added.length > 0) return { kind: "errors", errors: new Set(added).size };
    const isSame = after.every(
      ({ declarations }, index) => declarations === before[index]?.declarations,
    );
    return isSame ? undefined : { kind: "declarations" };
  }

  /** A variant that sets a flag by itself keeps its own value. */
  #flagsFor({ options }: Tsconfig, on: readonly Flag[]): Flags {
    const inherited = this.#off.filter(
      (flag) => options.get(flag)?.source === this.#family.head.options.get(flag)?.source,
    );
    return Object.fromEntries(inherited.map((flag) => [flag, on.includes(flag)]));
  }

  #lacksNullChecks(config: Tsconfig, on: readonly Flag[]): boolean {
    const flags = this.#flagsFor(config, on);
    const isStrict = flags.strict ?? isOn(config, "strict", this.#checker.isStrictByDefault);
    const hasNullChecks = config.options.get("strictNullChecks")?.value ?? isStrict;
    return !hasNullChecks && on.some((flag) => flags[flag] && needsNullChecks(flag));
  }
}

/** Each error's position. A second error at one position is another error. */
function numbered(compilation: Compilation | undefined): string[] {
  const seen = new Map<string, number>();
  return (compilation?.problems ?? []).map(({ position }) => {
    const number = (seen.get(position) ?? 0) + 1;
    seen.set(position, number);
    return `${position} ${number}`;
  });
}
