import { show } from "./show.ts";

type AxesLike<Axes> = { readonly [Name in keyof Axes]: readonly unknown[] };

/** One row of `permutations(axes)`: a value from each axis. */
export type Permutation<Axes extends AxesLike<Axes>> = {
  -readonly [Name in keyof Axes]: Axes[Name][number];
};

/**
 * Every combination of one value from each axis, in the order of nested loops: the last axis
 * changes fastest.
 *
 * @example
 * permutations({ model: ["small", "large"], seed: [1, 2] });
 * // { model: "small" | "large"; seed: 1 | 2 }[], four rows
 */
export function permutations<const Axes extends AxesLike<Axes>>(axes: Axes): Permutation<Axes>[];
export function permutations(axes: Readonly<Record<string, unknown>>): object[] {
  let rows: object[] = [{}];
  for (const [name, values] of Object.entries(axes)) {
    if (!Array.isArray(values)) {
      throw new TypeError(`The axis ${show(name)} must be an array, not ${show(values)}.`);
    }
    rows = rows.flatMap((row) =>
      Array.from(values, (value: unknown) => ({ ...row, [name]: value })),
    );
  }
  return rows;
}
