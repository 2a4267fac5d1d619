import ts from "typescript";
import { type Call, callsIn, isCall, nodesOfKind, walk } from "../../syntax/index.ts";

/** Code that runs a counted number of times. */
export interface Repetition {
  readonly count: ts.Expression;
  /** A statement, a callback, or the name of a function. */
  readonly body: ts.Node;
}

/**
 * Counting loops, `Array.from({ length }, …)` and `[...Array(n)].map(…)`. A loop that awaits runs
 * one thing at a time, and is left out. It needs no checker.
 */
export function repetitionsIn(file: ts.SourceFile): Repetition[] {
  const { ForStatement, IfStatement, WhileStatement } = ts.SyntaxKind;
  return [
    ...nodesOfKind<ts.ForStatement>(file, ForStatement).flatMap(({ condition, statement }) =>
      bounded(condition, statement),
    ),
    ...nodesOfKind<ts.WhileStatement>(file, WhileStatement).flatMap(({ expression, statement }) =>
      bounded(expression, statement),
    ),
    // A pool that grows on demand: `if (workers.length < size) workers.push(new Worker(…))`.
    ...nodesOfKind<ts.IfStatement>(file, IfStatement)
      .filter(
        ({ expression }) =>
          ts.isBinaryExpression(expression) &&
          /(?:worker|thread|pool)s?\.(?:length|size)$/i.test(expression.left.getText()),
      )
      .flatMap(({ expression, thenStatement }) => bounded(expression, thenStatement)),
    ...callsIn(file).flatMap(mapped),
  ];
}

function bounded(condition: ts.Expression | undefined, body: ts.Statement): Repetition[] {
  if (!condition || !ts.isBinaryExpression(condition)) return [];
  const { LessThanEqualsToken, LessThanToken } = ts.SyntaxKind;
  const countsUp = [LessThanToken, LessThanEqualsToken].includes(condition.operatorToken.kind);
  return countsUp && !awaits(body) ? [{ count: condition.right, body }] : [];
}

function awaits(body: ts.Node): boolean {
  let found = false;
  walk(body, (node) => {
    found ||= ts.isAwaitExpression(node);
    return !found && !ts.isFunctionLike(node);
  });
  return found;
}

function mapped(call: Call): Repetition[] {
  const count = lengthOf(call);
  if (!count) return [];
  const own = call.arguments?.[1];
  if (own) return [{ count, body: own }];
  for (let node: ts.Node = call; ts.isExpression(node.parent); node = node.parent) {
    const { parent } = node;
    if (ts.isForOfStatement(parent.parent)) return [{ count, body: parent.parent.statement }];
    if (!ts.isCallExpression(parent) || !ts.isPropertyAccessExpression(node)) continue;
    const [body] = parent.arguments;
    if (body && ["map", "forEach"].includes(node.name.text)) return [{ count, body }];
  }
  return [];
}

/** The `n` of `Array(n)` and `Array.from({ length: n })`. */
function lengthOf(call: Call): ts.Expression | undefined {
  const [callee, first] = [call.expression, call.arguments?.[0]];
  const isArray = (node: ts.Node): boolean => ts.isIdentifier(node) && node.text === "Array";
  if (isArray(callee)) return first;
  if (!ts.isPropertyAccessExpression(callee) || !isArray(callee.expression) || !first)
    return undefined;
  if (isCall(first)) return lengthOf(first);
  const [property] = ts.isObjectLiteralExpression(first) ? first.properties : [];
  if (property?.name?.getText() !== "length") return undefined;
  return ts.isPropertyAssignment(property)
    ? property.initializer
    : ts.isShorthandPropertyAssignment(property)
      ? property.name
      : undefined;
}
