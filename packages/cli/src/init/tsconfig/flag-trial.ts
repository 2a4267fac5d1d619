import { type Flag, type Flags, needsNullChecks } from "../../project/level-zero.ts";
import type { Checker, Compilation } from "../compile/checker.ts";
import { isOn, type Tsconfig } from "../read-tsconfig.ts";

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

/** Compiles a family with some of its flags that are off turned on, each choice once. */
export class FlagTrial {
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
