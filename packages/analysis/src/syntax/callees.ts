import ts from "typescript";
import { cachedPer } from "../base/index.ts";
import { nodesOfKind } from "./file-index.ts";
import { withoutParentheses, withParentheses } from "./parentheses.ts";

/** The names that a file's imports bind. */
export const importBindingsOf = cachedPer((file: ts.SourceFile): readonly ts.Identifier[] =>
  file.statements.flatMap((statement) => {
    if (ts.isImportEqualsDeclaration(statement)) return [statement.name];
    const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
    const named = clause?.namedBindings;
    const others = named && (ts.isNamedImports(named) ? named.elements : [named]);
    return [...(clause?.name ? [clause.name] : []), ...(others ?? []).map(({ name }) => name)];
  }),
);

const importedNames = cachedPer(
  (file: ts.SourceFile) =>
    new Map(
      importBindingsOf(file).map(({ parent, text }) => [
        text,
        (ts.isImportSpecifier(parent) && parent.propertyName?.text) || text,
      ]),
    ),
);

/** The key that `x.key` or `x["key"]` reads. */
export function keyOf(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const isLiteralKey =
    ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression);
  return isLiteralKey ? node.argumentExpression.text : undefined;
}

export type Call = ts.CallExpression | ts.NewExpression;

export function isCall(node: ts.Node): node is Call {
  return ts.isCallExpression(node) || ts.isNewExpression(node);
}

export type MemberAccess = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function isMemberAccess(node: ts.Node): node is MemberAccess {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The name of the function or method called, as its module spells it. It needs no checker. */
export function calleeName(call: ts.CallExpression | ts.NewExpression): string {
  const callee = withoutParentheses(call.expression);
  if (!ts.isIdentifier(callee)) return keyOf(callee) ?? "";
  return importedNames(call.getSourceFile()).get(callee.text) ?? callee.text;
}

/** The `x` of `x.method()`. */
export function receiverOf(call: ts.CallExpression): ts.Expression | undefined {
  const callee = withoutParentheses(call.expression);
  return isMemberAccess(callee) ? withoutParentheses(callee.expression) : undefined;
}

/** The call `x.method()`, given `x`. */
export function methodCallOn(receiver: ts.Expression): ts.CallExpression | undefined {
  const outer = withParentheses(receiver);
  const { parent } = outer;
  if (!isMemberAccess(parent) || parent.expression !== outer) return undefined;
  const call = parent.parent;
  return ts.isCallExpression(call) && call.expression === parent ? call : undefined;
}

/** The function that returns the expression, with `return` or as an arrow's body. */
export function returnerOf(expression: ts.Expression): ts.SignatureDeclaration | undefined {
  const outer = withParentheses(expression);
  const { parent } = outer;
  if (ts.isArrowFunction(parent) && parent.body === outer) return parent;
  return ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : undefined;
}

/** Whether `await` can be written at the node, because an async function holds it. */
export function isInAsyncFunction(node: ts.Node): boolean {
  const owner = ts.findAncestor(
    node.parent,
    (ancestor) => ts.isFunctionLike(ancestor) || ts.isClassLike(ancestor),
  );
  if (!owner || !ts.isFunctionLike(owner)) return false;
  return (ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async) !== 0;
}

/** The function whose body holds a node. */
export function functionAround(node: ts.Node): ts.SignatureDeclaration | undefined {
  return ts.findAncestor(node.parent, ts.isFunctionLike);
}

/** The file's calls, with and without `new`. */
export function callsIn(file: ts.SourceFile): Call[] {
  const { CallExpression, NewExpression } = ts.SyntaxKind;
  return [...nodesOfKind<Call>(file, CallExpression), ...nodesOfKind<Call>(file, NewExpression)];
}
