import type { Matrix } from "@typerung/analysis/matrices/matrix";
import { expectedRowType } from "@typerung/analysis/matrices/slot";
import type { Column } from "@typerung/analysis/matrices/table";
import { isTupleTypeReference } from "ts-api-utils";
import ts from "typescript";
import { isReservedWord } from "../../edits/fresh-name.ts";
import { isPlainName } from "../../edits/literals.ts";

const POSITIONS = ["first", "second", "third", "fourth"];

/** A name for each axis's parameter, which hides nothing that the list's place can see. */
export function axisNames(checker: ts.TypeChecker, matrix: Matrix): Map<Column, string> {
  const { list, columns } = matrix;
  const names = new Map<Column, string>();
  const readNames = new Set(
    columns.flatMap(({ values }) =>
      values.flatMap((cell) =>
        ts.isStringLiteralLike(cell) ? [] : cell.getText().split(/[^\w$]+/),
      ),
    ),
  );
  const isFree = (name: string): boolean =>
    !isReservedWord(name) &&
    ![...names.values()].includes(name) &&
    // Hiding a global such as `name` or `length` does harm only if a cell reads it.
    !checker.resolveName(
      name,
      list,
      ts.SymbolFlags.Value | ts.SymbolFlags.Alias,
      !readNames.has(name),
    );
  for (const axis of matrix.axes) {
    const wish = wishFor(checker, matrix, axis);
    let name = [wish, `${wish}Value`].find(isFree);
    for (let count = 2; name === undefined; count++) name = [`${wish}${count}`].find(isFree);
    names.set(axis, name);
  }
  return names;
}

function wishFor(checker: ts.TypeChecker, matrix: Matrix, { key }: Column): string {
  const [first] = matrix.rows;
  const name = ts.isObjectLiteralExpression(first)
    ? key.replace(/[- .]+(\w)/g, (_, letter: string) => letter.toUpperCase())
    : (declaredName(checker, matrix, Number(key)) ?? POSITIONS[Number(key)] ?? "");
  return isPlainName(name) ? name : "value";
}

/** The name of that parameter, or the label of that element of the tuple type. */
function declaredName(
  checker: ts.TypeChecker,
  matrix: Matrix,
  position: number,
): string | undefined {
  const [first] = matrix.rows;
  if (ts.isCallExpression(first))
    return checker.getResolvedSignature(first)?.parameters[position]?.name;
  const rowType = expectedRowType(checker, matrix);
  if (!rowType || !isTupleTypeReference(rowType)) return undefined;
  return rowType.target.labeledElementDeclarations?.[position]?.name.getText();
}
