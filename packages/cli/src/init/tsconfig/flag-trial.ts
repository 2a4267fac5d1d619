import {
  type Flag,
  type Flags,
  isFlag,
  needsNullChecks,
} from "@typerung/plugin/baseline/level-zero";
import { addedErrors, stepTo } from "../../project/flag-count.ts";
import type { Checker } from "../compile/checker.ts";
import type { Compilation, Problem } from "../compile/compilations.ts";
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
  readonly #forecasts = new Map<string, Problem[][]>();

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
      this.#checker.of(config).compile(this.#flagsFor(config, on), this.#isShared(config)),
    );
    this.#results.set(on.join(), result);
    return result;
  }

  /** What speaks against turning these flags on together. */
  obstacleTo(on: readonly Flag[]): "errors" | "declarations" | "null-checks" | undefined {
    if (this.#family.members.some((config) => this.#lacksNullChecks(config, on))) {
      return "null-checks";
    }
    const addsErrors = (): boolean => this.#added([], on).some((errors) => errors.length > 0);
    // A forecast is enough to keep a flag off, and not to turn it on.
    if (addsErrors()) return "errors";
    const [before, after] = [this.compile([]), this.compile(on)];
    if (addsErrors()) return "errors";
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
    const before = this.#problems(from);
    return this.#problems(to).map((problems, index) =>
      addedErrors(before[index] ?? [], problems, positionOf),
    );
  }

  /** Each member's problems: in full if it has been compiled so, or else as forecast. */
  #problems(on: readonly string[]): (readonly Problem[])[] {
    const bases = this.compile([]);
    const compiled = this.#results.get(on.join());
    if (compiled) return compiled.map(({ problems }) => problems);
    const forecasts =
      this.#forecasts.get(on.join()) ??
      this.#family.members.map((config, index) =>
        this.#checker.of(config).forecast(this.#flagsFor(config, on), bases[index]?.errors ?? []),
      );
    this.#forecasts.set(on.join(), forecasts);
    return forecasts;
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
