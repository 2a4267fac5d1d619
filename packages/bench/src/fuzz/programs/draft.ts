import type { Dice } from "./dice.ts";

/** A JavaScript expression over the program's exports, evaluated before and after the fixes. */
export interface Call {
  readonly text: string;
  /** Whether it meets the contract's one exception, and so may throw in place of `undefined`. */
  readonly mayThrow?: boolean;
  /** Whether, under that exception, a plain lookup may answer to its key, and skip the fallback. */
  readonly mayFind?: boolean;
}

/** A program's top-level declarations, before they are dealt out to files. */
export class Draft {
  readonly dice: Dice;
  /** Whether `strict` is off. */
  readonly isLoose: boolean;
  /** By name, each after those that it uses. */
  readonly declarations = new Map<string, string>();
  readonly calls: Call[] = [];
  /** The functions whose two IDs some call gives in each other's place. */
  readonly swapped: string[] = [];
  /** Misspelt values, which no type may come to list. */
  readonly typos: string[] = [];
  readonly #taken = new Set<string>();

  constructor(dice: Dice) {
    this.dice = dice;
    this.isLoose = dice.oneIn(5);
  }

  /** A name that nothing else in the program has. */
  name(stem: string): string {
    let name = stem;
    for (let count = 2; this.#taken.has(name); count++) name = stem + count;
    this.#taken.add(name);
    return name;
  }

  /** Adds a declaration, in which `@@` stands for its new name, and returns that name. */
  declare(stem: string, text: string): string {
    const name = this.name(stem);
    this.declarations.set(name, text.replaceAll("@@", name));
    return name;
  }

  /** Like `declare`, for a declaration that all its users share. */
  shared(name: string, text: string): string {
    return this.declarations.has(name) ? name : this.declare(name, text);
  }
}

/** The template with a value in the place of each `#`. */
export function fill(template: string, value: string): string {
  return template.replaceAll("#", () => value);
}

/** Whether some code uses a name, other than as a member's. */
export function mentions(code: string, name: string): boolean {
  return new RegExp(`(?<![\\w$]|[^.]\\.)${name}(?![\\w$])`).test(code);
}
