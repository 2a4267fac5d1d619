import ts from "typescript";
import {
  contains,
  isSameValue,
  isWritten,
  receiverOf,
  unwrapped,
  withoutCasts,
} from "../../syntax/index.ts";
import { declarationsRead } from "../../types/index.ts";
import { usesIn } from "../../uses/index.ts";
import { isGuarded, isLengthOf } from "./guards.ts";

const { SyntaxKind } = ts;

/**
 * Whether a read follows a check, or is in a loop over the collection's own indexes or keys. It is
 * no proof, since an array can have holes or shrink, but such code does not count on a miss.
 */
export function staysInRange(checker: ts.TypeChecker, read: ts.Expression): boolean {
  if (!ts.isElementAccessExpression(read)) return false;
  if (isGuarded(read)) return true;
  const key = withoutCasts(read.argumentExpression);
  if (!ts.isIdentifier(key)) return false;
  const collection = withoutCasts(read.expression);
  const [declaration] = declarationsRead(checker, key);
  const owner = declaration && keysOwnerOf(declaration);
  if (owner) return isSameValue(withoutCasts(owner), collection);

  const loop = ts.findAncestor(
    read,
    (node): node is ts.ForStatement =>
      ts.isForStatement(node) &&
      contains(node.statement, read) &&
      countsOver(checker, node, key, collection),
  );
  return (
    !!loop && !usesIn(checker, key, { pos: loop.statement.pos, end: read.end }).some(isWritten)
  );
}

/** The `o` of `for (const key in o)`, and of a loop or a callback over `Object.keys(o)`. */
function keysOwnerOf(key: ts.Node): ts.Expression | undefined {
  const user = key.parent.parent as ts.Node | undefined;
  if (!user) return undefined;
  if (ts.isForInStatement(user)) return user.expression;
  const isElement = ts.isParameter(key) && key.parent.parameters[0] === key;
  const list = ts.isForOfStatement(user)
    ? user.expression
    : isElement && ts.isCallExpression(user) && receiverOf(user);
  const call = list && withoutCasts(list);
  return call && ts.isCallExpression(call) && call.expression.getText() === "Object.keys"
    ? call.arguments[0]
    : undefined;
}

/** `i < xs.length`, or down from `xs.length - 1` to no less than 0. */
function countsOver(
  checker: ts.TypeChecker,
  loop: ts.ForStatement,
  counter: ts.Identifier,
  list: ts.Expression,
): boolean {
  const isLength = (node: ts.Expression): boolean => {
    const [variable] = ts.isIdentifier(node) ? declarationsRead(checker, node) : [];
    const held = variable && ts.isVariableDeclaration(variable) && variable.initializer;
    return isLengthOf(held || node, list);
  };
  const isBelowLength = (node: ts.Expression): boolean =>
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === SyntaxKind.MinusToken &&
    isLength(node.left) &&
    ts.isNumericLiteral(node.right);
  const first =
    loop.initializer && ts.isVariableDeclarationList(loop.initializer)
      ? loop.initializer.declarations.find(({ name }) => name.getText() === counter.text)
          ?.initializer
      : undefined;
  return demandsOf(loop.condition).some(({ left, operatorToken: { kind }, right }) => {
    if (!isSameValue(left, counter)) return false;
    if (kind === SyntaxKind.LessThanToken) return isLength(right) || isBelowLength(right);
    const hasFloor =
      kind === SyntaxKind.GreaterThanToken || kind === SyntaxKind.GreaterThanEqualsToken;
    return hasFloor && ts.isNumericLiteral(right) && !!first && isBelowLength(first);
  });
}

/** The comparisons that must all hold for a condition to. */
function demandsOf(condition: ts.Expression | undefined): ts.BinaryExpression[] {
  const inner = condition && unwrapped(condition);
  if (!inner || !ts.isBinaryExpression(inner)) return [];
  return inner.operatorToken.kind === SyntaxKind.AmpersandAmpersandToken
    ? [inner.left, inner.right].flatMap(demandsOf)
    : [inner];
}
