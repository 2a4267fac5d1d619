import fc from "fast-check";

/** Random choices that fast-check can shrink. The first option is always the plainest. */
export class Dice {
  readonly #generate: fc.GeneratorValue;

  constructor(generate: fc.GeneratorValue) {
    this.#generate = generate;
  }

  /** A whole number from 0 up to, and without, `limit`. */
  below(limit: number): number {
    return this.#generate(fc.nat, limit - 1);
  }

  /** True once in so many throws. */
  oneIn(throws: number): boolean {
    return this.below(throws) === throws - 1;
  }

  pick<Option>(options: readonly Option[]): Option {
    const option = options[this.below(options.length)];
    if (option === undefined) throw new RangeError("There is nothing to pick from.");
    return option;
  }

  /** The first option half of the time, and else any. */
  favour<Option>(options: readonly Option[]): Option {
    return this.pick(this.oneIn(2) ? options : options.slice(0, 1));
  }

  /** Runs one of some makers. */
  make<Made>(...makers: readonly (() => Made)[]): Made {
    return this.pick(makers)();
  }

  /** So many different options, in a random order. */
  several<Option>(options: readonly Option[], count: number): Option[] {
    const left = [...options];
    return options.slice(0, count).flatMap(() => left.splice(this.below(left.length), 1));
  }

  times<Made>(least: number, most: number, make: (index: number) => Made): Made[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }
}
