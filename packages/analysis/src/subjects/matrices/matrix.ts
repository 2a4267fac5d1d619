import type ts from "typescript";
import { groupBy } from "../../base/index.ts";
import { NAMES_A_ROW } from "../../words/index.ts";
import { type Column, type Grid, readGrid } from "./grid.ts";
import { type Template, templateOf } from "./labels.ts";

/** One value's index for each of a matrix's axes. */
export type Combination = readonly number[];

/** A table whose rows are all, or many, of the combinations of some of its columns. */
export interface Matrix extends Grid {
  /** From the one that changes least often down the list, as in nested loops. */
  readonly axes: readonly Column[];
  /** The columns that name each row, with their templates where they have one. */
  readonly labels: ReadonlyMap<Column, Template | undefined>;
  readonly missing: readonly Combination[];
  /** The rows, by index, whose combination an earlier row has. */
  readonly repeated: readonly number[];
  readonly isNearlyWhole: boolean;
  /** Whether the rows are just what nested loops over the axes give. */
  readonly isInLoopOrder: boolean;
}

/** The most rows, as a share of all combinations, that may be missing, and that may be repeated. */
export const MOST_ASTRAY = 1 / 4;

/** Any three rows of two values are "a product with one hole". */
export const FEWEST_WRITTEN = 4;

/** Reads a list as a cartesian product of at least `fewestRows` combinations. It needs no checker. */
export function readMatrix(
  list: ts.ArrayLiteralExpression,
  fewestRows: number,
): Matrix | undefined {
  const table =
    list.elements.length >= Math.max(FEWEST_WRITTEN, fewestRows * (1 - MOST_ASTRAY))
      ? readGrid(list)
      : undefined;
  if (!table) return undefined;
  const varying = table.columns.filter(({ values }) => values.length > 1);
  const perRow = varying.filter(({ values }) => values.length > (table.rows.length * 2) / 3);
  const axes = varying
    .filter((column) => !perRow.includes(column))
    .sort((a, b) => changesIn(a) - changesIn(b));
  const size = axes.reduce((product, { values }) => product * values.length, 1);
  if (axes.length < 2 || size < fewestRows || size > table.rows.length * 2) return undefined;
  if (axes.some(({ key }) => key.startsWith("..."))) return undefined;

  const labels = new Map(perRow.map((column) => [column, templateOf(column, axes)]));
  // Any other value that each row has for itself makes the list a table of data.
  if (perRow.some((column) => !labels.get(column) && !NAMES_A_ROW.test(column.key)))
    return undefined;

  const ranks = table.rows.map((_, row) =>
    axes.reduce((rank, { values, picks }) => rank * values.length + (picks[row] ?? 0), 0),
  );
  const rowsByRank = groupBy(ranks.keys(), (row) => ranks[row]);
  const repeated = [...rowsByRank.values()].flatMap((rows) => rows.slice(1)).sort((a, b) => a - b);
  const absent = Array.from({ length: size }, (_, rank) => rank).filter(
    (rank) => !rowsByRank.has(rank),
  );
  return {
    ...table,
    axes,
    labels,
    missing: absent.map((rank) => combinationAt(rank, axes)),
    repeated,
    isNearlyWhole: Math.max(absent.length, repeated.length) <= size * MOST_ASTRAY,
    isInLoopOrder: ranks.every((rank, row) => rank === row),
  };
}

/** The combination that a row has. */
export function combinationOf({ axes }: Matrix, row: number): Combination {
  return axes.map(({ picks }) => picks[row] ?? 0);
}

/** A column's cell in the row that has, or would have, a combination. */
export function cellIn(
  { axes }: Matrix,
  combination: Combination,
  column: Column,
): ts.Expression | undefined {
  return column.values[combination[axes.indexOf(column)] ?? 0];
}

function combinationAt(rank: number, axes: readonly Column[]): Combination {
  let rest = rank;
  const picks = axes.toReversed().map(({ values }) => {
    const pick = rest % values.length;
    rest = (rest - pick) / values.length;
    return pick;
  });
  return picks.reverse();
}

function changesIn({ picks }: Column): number {
  return picks.filter((pick, row) => pick !== picks[row - 1]).length;
}
