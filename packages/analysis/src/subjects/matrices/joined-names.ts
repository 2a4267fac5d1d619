import ts from "typescript";
import { groupBy } from "../../base/index.ts";
import { SAYS_PARTIAL } from "../../words/index.ts";
import { commentsOn, spacedWords } from "./holes.ts";
import { FEWEST_WRITTEN, MOST_ASTRAY } from "./matrix.ts";
import { typingOf, withConstAssertion } from "./typing.ts";

/** A name that a list of names such as "linux-x64" lacks. */
export interface MissingName {
  readonly text: string;
  /** The listed name that it would follow. */
  readonly after: ts.Expression;
}

/** A nearly whole list of names that each join one value of several axes. */
export interface JoinedNames {
  /** The number of values of each part that varies. */
  readonly sizes: readonly number[];
  readonly missing: readonly MissingName[];
}

/** Splitting at it keeps the marks. A `.` or `_` splits only where no stronger mark does. */
const JOINS = [/([-/:@ ])/, /([._])/];

/** The names that are missing from a list, unless a comment or its type accounts for them. */
export function joinedNamesIn(
  checker: ts.TypeChecker,
  list: ts.ArrayLiteralExpression,
  fewestRows: number,
): JoinedNames | undefined {
  const elements: readonly ts.Expression[] = list.elements;
  if (elements.length < FEWEST_WRITTEN || !elements.every(ts.isStringLiteralLike)) return undefined;
  const names = elements.map(({ text }) => text);
  const join = JOINS.find((each) => names.every((name) => each.test(name)));
  if (!join || new Set(names).size < names.length) return undefined;
  const rows = names.map((name) => name.split(join));
  const [first = []] = rows;
  if (rows.some((row) => row.length !== first.length)) return undefined;
  const parts = first.map((_, at) => groupBy(rows, (row) => row[at] ?? ""));
  const axes = parts.filter(({ size }) => size > 1);
  const size = axes.reduce((product, axis) => product * axis.size, 1);
  const lacking = size - rows.length;
  const isNearlyWhole = size >= fewestRows && lacking > 0 && lacking <= size * MOST_ASTRAY;
  const marksVary = parts.some((part, at) => at % 2 === 1 && part.size > 1);
  if (!isNearlyWhole || marksVary || axes.length < 2) return undefined;
  // A value in less than half of its combinations is an extra, and no axis value.
  const hasOutlier = axes.some((axis) =>
    [...axis.values()].some(({ length }) => length * 2 < size / axis.size),
  );
  const comments = commentsOn(list);
  if (hasOutlier || comments.some((comment) => SAYS_PARTIAL.test(comment))) return undefined;

  const isInferred = typingOf(checker, list) === "generic";
  const expected = isInferred ? undefined : checker.getContextualType(withConstAssertion(list));
  const solid = expected?.getNonNullableType();
  if (solid && checker.isTupleType(solid)) return undefined;
  const allowed = solid?.getNumberIndexType();
  const isForgotten = (row: readonly string[]): boolean => {
    const values = row.filter((_, at) => parts[at]?.size !== 1);
    const words = values.map(spacedWords);
    return (
      // Pairs such as "en-fr" leave out each value with itself.
      new Set(values).size === values.length &&
      !comments.some((comment) => words.every((word) => spacedWords(comment).includes(word))) &&
      (!allowed || checker.isTypeAssignableTo(checker.getStringLiteralType(row.join("")), allowed))
    );
  };
  const listed = new Map(elements.map((element) => [element.text, element]));
  const missing: MissingName[] = [];
  let after = elements[0];
  for (const row of productOf(parts.map((part) => [...part.keys()]))) {
    const text = row.join("");
    after = listed.get(text) ?? after;
    if (after && !listed.has(text) && isForgotten(row)) missing.push({ text, after });
  }
  return missing.length > 0 ? { sizes: axes.map((axis) => axis.size), missing } : undefined;
}

function productOf(axes: readonly (readonly string[])[]): string[][] {
  return axes.reduce<string[][]>(
    (rows, axis) => rows.flatMap((row) => axis.map((value) => [...row, value])),
    [[]],
  );
}
