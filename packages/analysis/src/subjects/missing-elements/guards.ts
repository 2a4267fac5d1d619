import ts from "typescript";
import {
  canComplete,
  isSameValue,
  siblingOf,
  unwrapped,
  withoutCasts,
} from "../../syntax/index.ts";

const { SyntaxKind } = ts;

/** A condition with no `!`, `&&` or `||` at its top, and the value that it is known to have had. */
type Fact = readonly [test: ts.Expression, held: boolean];

/** Whether the code has asked, on the way to a read, if the element is there. */
export function isGuarded(read: ts.Expression): boolean {
  if (!ts.isElementAccessExpression(read)) return false;
  return !!ts.findAncestor(read, (node) =>
    ts.isFunctionLike(node) ? "quit" : factsAt(node).some((fact) => showsElement(fact, read)),
  );
}

export function isLengthOf(value: ts.Expression, list: ts.Expression): boolean {
  return (
    ts.isPropertyAccessExpression(value) &&
    value.name.text === "length" &&
    isSameValue(withoutCasts(value.expression), list)
  );
}

/** What follows from a node's place in its parent. */
function factsAt(node: ts.Node): Fact[] {
  if (ts.isSourceFile(node)) return [];
  const { parent } = node;
  if (ts.isIfStatement(parent) && node !== parent.expression)
    return factsOf(parent.expression, node === parent.thenStatement);
  if (ts.isConditionalExpression(parent) && node !== parent.condition)
    return factsOf(parent.condition, node === parent.whenTrue);
  if (ts.isWhileStatement(parent) && node === parent.statement)
    return factsOf(parent.expression, true);
  if (ts.isBinaryExpression(parent) && node === parent.right) {
    const { kind } = parent.operatorToken;
    if (kind === SyntaxKind.AmpersandAmpersandToken) return factsOf(parent.left, true);
    return kind === SyntaxKind.BarBarToken ? factsOf(parent.left, false) : [];
  }
  const facts: Fact[] = [];
  if (!ts.isStatement(node)) return facts;
  for (let above = siblingOf(node, -1); above; above = siblingOf(above, -1)) {
    if (ts.isIfStatement(above) && !canComplete([above.thenStatement]))
      facts.push(...factsOf(above.expression, false));
  }
  return facts;
}

function factsOf(condition: ts.Expression, held: boolean): Fact[] {
  const test = unwrapped(condition);
  if (ts.isPrefixUnaryExpression(test) && test.operator === SyntaxKind.ExclamationToken)
    return factsOf(test.operand, !held);
  const joiner = held ? SyntaxKind.AmpersandAmpersandToken : SyntaxKind.BarBarToken;
  return ts.isBinaryExpression(test) && test.operatorToken.kind === joiner
    ? [test.left, test.right].flatMap((part) => factsOf(part, held))
    : [[test, held]];
}

function showsElement([test, held]: Fact, read: ts.ElementAccessExpression): boolean {
  const [collection, key] = [withoutCasts(read.expression), withoutCasts(read.argumentExpression)];
  const isLength = (node: ts.Expression): boolean => isLengthOf(node, collection);
  const isLast = ts.isBinaryExpression(key) && isLength(key.left) && /-\s*1$/.test(key.getText());
  const index = ts.isNumericLiteral(key) ? Number(key.text) : isLast ? 0 : Infinity;
  if (!ts.isBinaryExpression(test))
    return held && (isSameValue(test, read) || (isLength(test) && index === 0));

  const { left, right } = test;
  const operator = test.operatorToken.getText();
  if (operator === "in") return held && isSameValue(left, key) && isSameValue(right, collection);
  if (isSameValue(left, read))
    return /^(?:undefined|null)$/.test(right.getText()) && operator.startsWith(held ? "!" : "=");
  if (isSameValue(left, key) && isLength(right)) return operator === (held ? "<" : ">=");
  return (
    isLength(left) &&
    ts.isNumericLiteral(right) &&
    index < leastLength(operator, held, Number(right.text))
  );
}

/** The least length for which `length OPERATOR bound` has that value. */
function leastLength(operator: string, held: boolean, bound: number): number {
  if (operator === (held ? ">" : "<=")) return bound + 1;
  if (operator === (held ? ">=" : "<") || operator.startsWith(held ? "=" : "!")) return bound;
  return bound === 0 && operator.startsWith(held ? "!" : "=") ? 1 : 0;
}
