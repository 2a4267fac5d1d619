import { type Column, expectedRowType, type Matrix } from "@typerung/analysis/subjects/matrices";
import { isTupleTypeReference } from "ts-api-utils";
import ts from "typescript";
import { isReservedWord } from "../../../edits/fresh-name.ts";
import { isPlainName } from "../../../edits/literals.ts";
import { elementNames } from "./element-names.ts";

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
    const [wish = "value", ...others] = wishesFor(checker, matrix, axis).filter(isPlainName);
    let name = [wish, ...others, `${wish}Value`].find(isFree);
    for (let count = 2; name === undefined; count++) name = [`${wish}${count}`].find(isFree);
    names.set(axis, name);
  }
  return names;
}

/** The property's key, the parameter's name, or the label in the tuple's type. */
function wishesFor(checker: ts.TypeChecker, matrix: Matrix, axis: Column): string[] {
  const [first] = matrix.rows;
  if (ts.isObjectLiteralExpression(first)) {
    return [axis.key.replace(/[- .]+(\w)/g, (_, letter: string) => letter.toUpperCase())];
  }
  const position = Number(axis.key);
  if (ts.isCallExpression(first)) {
    return [checker.getResolvedSignature(first)?.parameters[position]?.name ?? "value"];
  }
  const rowType = expectedRowType(checker, matrix);
  const tuple = rowType && isTupleTypeReference(rowType) ? rowType : undefined;
  const label = tuple?.target.labeledElementDeclarations?.[position]?.name.getText();
  const declared = tuple && checker.getTypeArguments(tuple)[position];
  return label === undefined ? elementNames(checker, matrix, axis, declared) : [label];
}
