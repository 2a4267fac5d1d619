import ts from "typescript";
import { LONGEST_ALIAS_CHAIN } from "../base/index.ts";
import { type Call, calleeName, keyText, nodesOfKind, withoutCasts } from "../syntax/index.ts";
import { declarationsRead } from "./declarations.ts";
import { packageOf } from "./named-calls.ts";

/** What an expression stands for, through constants and imports: a literal, a call or a function. */
export function definitionOf(checker: ts.TypeChecker, node: ts.Node): ts.Node {
  let value = node;
  for (let step = 0; step < LONGEST_ALIAS_CHAIN && ts.isExpression(value); step++) {
    const inner = withoutCasts(value);
    const [declaration] = declarationsRead(checker, inner);
    if (declaration && ts.isFunctionDeclaration(declaration)) return declaration;
    const isHolder =
      declaration && ts.hasOnlyExpressionInitializer(declaration) && !ts.isParameter(declaration);
    if (!isHolder || !declaration.initializer || ts.isBindingElement(declaration)) return inner;
    value = declaration.initializer;
  }
  return value;
}

/** The string that a node stands for. */
export function textOf(checker: ts.TypeChecker, node: ts.Node | undefined): string | undefined {
  const value = node && definitionOf(checker, node);
  return value && ts.isStringLiteralLike(value) ? value.text : undefined;
}

/** The object literal that a node stands for. */
export function objectOf(
  checker: ts.TypeChecker,
  node: ts.Node | undefined,
): ts.ObjectLiteralExpression | undefined {
  const value = node && definitionOf(checker, node);
  return value && ts.isObjectLiteralExpression(value) ? value : undefined;
}

/** The function that a node stands for. */
export function functionOf(
  checker: ts.TypeChecker,
  node: ts.Node | undefined,
): ts.SignatureDeclaration | undefined {
  const value = node && definitionOf(checker, node);
  return value && ts.isFunctionLike(value) ? value : undefined;
}

/** An object's values by key, with those that it spreads. A method stands as itself. */
export function fieldsOf(
  checker: ts.TypeChecker,
  node: ts.Node | undefined,
  depth = 0,
): Map<string, ts.Node> {
  const properties = depth < 4 ? (objectOf(checker, node)?.properties ?? []) : [];
  return new Map(
    properties.flatMap((property): [string, ts.Node][] => {
      if (ts.isSpreadAssignment(property))
        return [...fieldsOf(checker, property.expression, depth + 1)];
      const key = keyText(property.name);
      if (key === undefined) return [];
      if (ts.isPropertyAssignment(property)) return [[key, property.initializer]];
      return [[key, ts.isShorthandPropertyAssignment(property) ? property.name : property]];
    }),
  );
}

/** Whether an option's object spreads one that cannot be read, and so may hold any setting. */
export function hidesFields(
  checker: ts.TypeChecker,
  { properties }: ts.ObjectLiteralExpression,
): boolean {
  return properties.some((it) => ts.isSpreadAssignment(it) && !objectOf(checker, it.expression));
}

/** The strings of a setting that is one string or a list of them. */
export function textsOf(checker: ts.TypeChecker, node: ts.Node | undefined): string[] {
  const value = node && definitionOf(checker, node);
  const items = value && ts.isArrayLiteralExpression(value) ? value.elements : [value];
  return items.flatMap((item) => textOf(checker, item) ?? []);
}

export function asExpression(node: ts.Node | undefined): ts.Expression | undefined {
  return node && ts.isExpression(node) ? node : undefined;
}

/** Whether a package declares what is called. */
export function callsInto(checker: ts.TypeChecker, call: Call, from: RegExp): boolean {
  return declarationsRead(checker, call.expression).some((it) => from.test(packageOf(it) ?? ""));
}

/** A file's calls of a package's functions or methods that have one of some names. */
export function libraryCalls(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  from: RegExp,
  names: RegExp,
): ts.CallExpression[] {
  return nodesOfKind<ts.CallExpression>(file, ts.SyntaxKind.CallExpression).filter(
    (call) => names.test(calleeName(call)) && callsInto(checker, call, from),
  );
}
