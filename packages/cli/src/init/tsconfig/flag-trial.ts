import {
  type Flag,
  type Flags,
  isFlag,
  needsNullChecks,
} from "@typerung/plugin/baseline/level-zero";
import { addedErrors, stepTo } from "../../project/flag-count.ts";
import type { Checker, Compilation, Problem } from "../compile/checker.ts";
import { isOn, type Tsconfig } from "../read-tsconfig.ts";

/** A project, and the variants of it (such as tsconfig.build.json) that take its flags. */
export interface Family {
  readonly head: Tsconfig;
  readonly members: readonly Tsconfig[];
}

/** The errors that keep a flag off. */
export interface Cost {
  /** The figure that `typerung report` and `typerung fix --flag` give for the project. */
  readonly errors: number;
  /** The parts of `strict` that `errors` includes, although the tsconfig sets them to false. */
  readonly partsOff: readonly string[];
  /** The project's errors under the options that `init` would have written. */
  readonly asWritten: number;
  /** The further errors of each variant that has any, by its path. */
  readonly inVariants: ReadonlyMap<string, number>;
}

/** Why a flag is off. */
export type Hold =
  | ({ readonly kind: "errors" } & Cost)
  | { readonly kind: "unchecked"; readonly code: string }
  | { readonly kind: "declarations" | "null-checks" | "chosen" };

/** Compiles a family with some of its flags that are off turned on, each choice once. */
export class FlagTrial {
  readonly #checker: Checker;
  readonly #family: Family;
  readonly #off: readonly Flag[];
  readonly #isShared: (config: Tsconfig) => boolean;
  readonly #results = new Map<string, Compilation[]>();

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

  compile(on: readonly string[]): Compilation[] {
    const known = this.#results.get(on.join());
    if (known) return known;
    const result = this.#family.members.map((config) =>
      this.#checker.compile({
        config,
        flags: this.#flagsFor(config, on),
        withDeclarations: this.#isShared(config),
      }),
    );
    this.#results.set(on.join(), result);
    return result;
  }

  /** What speaks against turning these flags on together. */
  obstacleTo(on: readonly Flag[]): "errors" | "declarations" | "null-checks" | undefined {
    if (this.#family.members.some((config) => this.#lacksNullChecks(config, on))) {
      return "null-checks";
    }
    const [before, after] = [this.compile([]), this.compile(on)];

    if (this.#added([], on).some((errors) => errors.length > 0)) return "errors";
    const isSame = after.every(
      ({ declarations }, index) => declarations === before[index]?.declarations,
    );
    return isSame ? undefined : "declarations";
  }

  /** What speaks against one more flag, beside those that are gained. */
  holdOn(flag: Flag, gained: readonly Flag[]): Hold | undefined {
    const kind = this.obstacleTo([...gained, flag]);
    return kind === "errors" ? { kind, ...this.#costOf(flag, gained) } : kind && { kind };
  }

  #costOf(flag: Flag, gained: readonly Flag[]): Cost {
    const { head, members } = this.#family;
    const own = members.indexOf(head);
    const read = (name: string): unknown => head.options.get(name)?.value;
    const { from, to, partsOff } = stepTo(flag, read, !this.#off.includes("strict"));
    const added = this.#added([], [...gained, flag]);
    const seen = [...(added[own] ?? [])];
    const inVariants = new Map<string, number>();
    for (const [index, { path }] of members.entries()) {
      const further = addedErrors(seen, added[index] ?? [], positionOf);
      if (further.length > 0) inVariants.set(path, further.length);
      seen.push(...further);
    }
    const errors = this.#added(from, to)[own]?.length ?? 0;
    return { errors, partsOff, asWritten: added[own]?.length ?? 0, inVariants };
  }

  /** For each member, the errors that it has under `to` and not under `from`. */
  #added(from: readonly string[], to: readonly string[]): Problem[][] {
    const [before, after] = [this.compile(from), this.compile(to)];
    return after.map(({ problems }, index) =>
      addedErrors(before[index]?.problems ?? [], problems, positionOf),
    );
  }

  /** A variant that sets a flag by itself keeps its own value. */
  #flagsFor({ options }: Tsconfig, on: readonly string[]): Flags {
    const inherited = this.#off.filter(
      (flag) => options.get(flag)?.source === this.#family.head.options.get(flag)?.source,
    );
    const parts = on.filter((name) => !isFlag(name));
    return Object.fromEntries([...inherited, ...parts].map((name) => [name, on.includes(name)]));
  }

  #lacksNullChecks(config: Tsconfig, on: readonly Flag[]): boolean {
    const flags = this.#flagsFor(config, on);
    const isStrict = flags.strict ?? isOn(config, "strict", this.#checker.isStrictByDefault);
    const hasNullChecks = config.options.get("strictNullChecks")?.value ?? isStrict;
    return !hasNullChecks && on.some((flag) => flags[flag] && needsNullChecks(flag));
  }
}

function positionOf({ position }: Problem): string {
  return position;
}
