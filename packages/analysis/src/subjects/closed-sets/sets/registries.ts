import ts from "typescript";
import { MOST_MAP_KEYS } from "../../../base/index.ts";
import { wrapped } from "../../../syntax/index.ts";
import { declarationsRead } from "../../../types/index.ts";

/** The keys of `const map = new Map([["a", …], ["b", …]])`. Syntax only. */
export function keysOfMap(declaration: ts.Node | undefined): ts.Expression[] | undefined {
  const value =
    declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  const [pairs] =
    value && ts.isNewExpression(value) && value.expression.getText() === "Map"
      ? (value.arguments ?? [])
      : [];
  if (!pairs || !ts.isArrayLiteralExpression(pairs) || pairs.elements.length > MOST_MAP_KEYS)
    return undefined;
  return pairs.elements.flatMap((pair) =>
    ts.isArrayLiteralExpression(pair) ? pair.elements.slice(0, 1) : [],
  );
}

/** The map in `map.get(key)`. */
export function mapAskedFor(key: ts.Expression): ts.Identifier | undefined {
  const { parent } = wrapped(key);
  const callee = ts.isCallExpression(parent) ? parent.expression : undefined;
  const isGet = callee && ts.isPropertyAccessExpression(callee) && callee.name.text === "get";
  return isGet && ts.isIdentifier(callee.expression) ? callee.expression : undefined;
}

/** The list in `["a", "b"].includes(key)`. */
export function listSearchedFor(key: ts.Expression): ts.ArrayLiteralExpression | undefined {
  const { parent } = wrapped(key);
  const callee = ts.isCallExpression(parent) ? parent.expression : undefined;
  const searches =
    callee && ts.isPropertyAccessExpression(callee) && callee.name.text === "includes";
  return searches && ts.isArrayLiteralExpression(callee.expression) ? callee.expression : undefined;
}

/** What `map.get(key)` or `[…].includes(key)` compares the key with, as a switch's labels would. */
export function keysChosenAmong(
  checker: ts.TypeChecker,
  key: ts.Expression,
): readonly ts.Expression[] {
  const map = mapAskedFor(key);
  return (
    (map && keysOfMap(declarationsRead(checker, map)[0])) ?? listSearchedFor(key)?.elements ?? []
  );
}
