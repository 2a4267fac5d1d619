import {
  type Column,
  type Matrix,
  withConstAssertion,
  withoutConst,
} from "@typerung/analysis/subjects/matrices";
import { usesIn } from "@typerung/analysis/uses";
import { decapitalized } from "@typerung/analysis/words";
import ts from "typescript";

/** Names for an element of tuples that have no labels, best first. */
export function elementNames(
  checker: ts.TypeChecker,
  { list }: Matrix,
  { key, values }: Column,
  declared: ts.Type | undefined,
): string[] {
  const value = withConstAssertion(list);
  const { parent } = value;
  const uses =
    ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)
      ? usesIn(checker, parent.name, list.getSourceFile())
      : [value];
  const unpacked = uses.flatMap((use) => {
    const part = partsTakenFrom(use)[Number(key)];
    return part && !ts.isOmittedExpression(part) && ts.isIdentifier(part.name)
      ? part.name.text
      : [];
  });
  const [cell] = values.map(withoutConst);
  const owner = cell && ts.isPropertyAccessExpression(cell) ? cell.expression.getText() : undefined;
  const typeNames = [declared?.aliasSymbol?.name, owner]
    .filter((name) => name !== undefined)
    .filter((name) => /^[A-Z]\w*[a-z]/.test(name))
    .map((name) => decapitalized(name));
  return [
    ...unpacked.filter((name) => !name.startsWith("_")),
    ...typeNames,
    ...byKind(checker, cell),
  ];
}

/** The names in `for (const [a, b] of list)`, `list.map(([a, b]) => …)` or `each(list)("…", (a, b) => …)`. */
function partsTakenFrom(
  use: ts.Node,
): readonly (ts.ArrayBindingElement | ts.ParameterDeclaration)[] {
  const { parent } = use;
  const elementsOf = (holder?: { name: ts.BindingName }): readonly ts.ArrayBindingElement[] =>
    holder && ts.isArrayBindingPattern(holder.name) ? holder.name.elements : [];
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    return elementsOf(parent.initializer.declarations[0]);
  }
  const call = parent.parent;
  if (!ts.isCallExpression(call) || call.expression !== parent) return [];
  const parameters = call.arguments.find(ts.isArrowFunction)?.parameters ?? [];
  return ts.isCallExpression(parent) ? parameters : elementsOf(parameters[0]);
}

function byKind(checker: ts.TypeChecker, cell: ts.Expression | undefined): string[] {
  const flags = cell ? checker.getTypeAtLocation(cell).flags : 0;
  if (flags & ts.TypeFlags.StringLike) return ["name", "variant", "option"];
  return flags & ts.TypeFlags.BooleanLike ? ["flag", "otherFlag"] : ["value", "otherValue"];
}
