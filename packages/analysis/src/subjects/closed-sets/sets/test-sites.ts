import ts from "typescript";
import { append, cachedPer } from "../../../base/index.ts";
import {
  keyText,
  lastName,
  type Name,
  namesIn,
  nodesOfKind,
  outcomesOf,
  tablesIn,
  testsEquality,
  unwrapped,
} from "../../../syntax/index.ts";
import { keysOfMap, listSearchedFor, mapAskedFor } from "./registries.ts";
import { isOptionLike, isPhrase } from "./slots.ts";

const { SyntaxKind } = ts;

/** By name, the places where a value is compared with an option, cast or used as a key. */
export const testsIn = cachedPer((file: ts.SourceFile): ReadonlyMap<string, readonly Name[]> => {
  const tests = new Map<string, Name[]>();
  const add = (name: Name | undefined): void => {
    if (name) append(tests, name.text, name);
  };
  const addValue = (value: ts.Expression): void => {
    for (const outcome of outcomesOf(value)) add(lastName(outcome));
  };
  for (const test of nodesOfKind<ts.BinaryExpression>(file, SyntaxKind.BinaryExpression)) {
    if (!testsEquality(test)) continue;
    if (looksLikeOption(test.right)) addValue(test.left);
    if (looksLikeOption(test.left)) addValue(test.right);
  }
  for (const node of nodesOfKind<ts.SwitchStatement>(file, SyntaxKind.SwitchStatement)) {
    addValue(node.expression);
  }
  for (const kind of [SyntaxKind.AsExpression, SyntaxKind.TypeAssertionExpression] as const) {
    for (const cast of nodesOfKind<ts.AssertionExpression>(file, kind)) {
      if (!ts.isToken(cast.type)) addValue(cast.expression);
    }
  }
  const maps = nodesOfKind(file, SyntaxKind.NewExpression).filter(({ parent }) =>
    keysOfMap(parent),
  );
  for (const { parent } of maps) {
    for (const name of namesIn(file, (parent as ts.VariableDeclaration).name.getText())) {
      const call = name.parent.parent;
      const key = ts.isCallExpression(call) ? call.arguments[0] : undefined;
      if (key && mapAskedFor(key) === name) addValue(key);
    }
  }
  for (const { parent } of namesIn(file, "includes")) {
    const key = ts.isCallExpression(parent.parent) ? parent.parent.arguments[0] : undefined;
    if (key && listSearchedFor(key)) addValue(key);
  }
  const imports = nodesOfKind<ts.ImportSpecifier>(file, SyntaxKind.ImportSpecifier);
  const tables = new Set([...tablesIn(file), ...imports].map(({ name }) => name.text));
  for (const access of nodesOfKind<ts.ElementAccessExpression>(
    file,
    SyntaxKind.ElementAccessExpression,
  )) {
    if (ts.isIdentifier(access.expression) && tables.has(access.expression.text))
      addValue(access.argumentExpression);
  }
  for (const copy of nodesOfKind<ts.VariableDeclaration>(
    file,
    SyntaxKind.VariableDeclaration,
  ).toReversed()) {
    if (copy.initializer && tests.has(keyText(copy.name) ?? "")) addValue(copy.initializer);
  }
  for (const element of nodesOfKind<ts.BindingElement>(file, SyntaxKind.BindingElement)) {
    const key = element.propertyName ?? element.name;
    if (ts.isIdentifier(key) && tests.has(keyText(element.name) ?? "")) add(key);
  }
  for (const names of tests.values()) names.sort((a, b) => a.pos - b.pos);
  return tests;
});

function looksLikeOption(expression: ts.Expression): boolean {
  const label = unwrapped(expression);
  if (ts.isStringLiteralLike(label)) return isOptionLike(label.text) || isPhrase(label.text);
  const root = ts.isPropertyAccessExpression(label) ? label.expression : label;
  return /^[A-Z]/.test(lastName(root)?.text ?? "");
}
