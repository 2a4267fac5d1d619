import ts from "typescript";
import { isLiteral, isSameValue, withoutParentheses } from "../../syntax/index.ts";

/** A condition that holds when one value equals any of some labels. */
export interface Comparison {
  readonly subject: ts.Expression;
  readonly labels: readonly ts.Expression[];
}

/**
 * The ways to read `a === x || y == a` as a test of one value. `a === B.C` has two, since syntax
 * cannot tell a constant from a variable; the likelier comes first.
 */
export function comparisonsIn(condition: ts.Expression): Comparison[] {
  const equalities = alternativesOf(condition);
  if (!equalities.every(isEquality)) return [];
  const pairs = equalities.map(({ left, right }): [ts.Expression, ts.Expression] => [
    withoutParentheses(left),
    withoutParentheses(right),
  ]);
  return (pairs[0] ?? [])
    .filter((side) => !isLiteral(side))
    .sort((a, b) => Number(looksConstant(a)) - Number(looksConstant(b)))
    .flatMap((subject) => {
      const labels = pairs.flatMap(([left, right]) => {
        if (isSameValue(subject, left)) return [right];
        return isSameValue(subject, right) ? [left] : [];
      });
      return labels.length === pairs.length ? [{ subject, labels }] : [];
    });
}

/** The `===` or `==` that holds a label, unless it is a `case` label. */
export function equalityOf(label: ts.Expression): ts.BinaryExpression | undefined {
  const user = ts.findAncestor(label.parent, (node) => !ts.isParenthesizedExpression(node));
  return user && isEquality(user) ? user : undefined;
}

/** Whether a label is compared with `==`, which converts what it compares. */
export function isLooseLabel(label: ts.Expression): boolean {
  return equalityOf(label)?.operatorToken.kind === ts.SyntaxKind.EqualsEqualsToken;
}

function alternativesOf(condition: ts.Expression): ts.Expression[] {
  const alternatives: ts.Expression[] = [];
  const pending = [condition];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = withoutParentheses(next);
    if (ts.isBinaryExpression(inner) && inner.operatorToken.kind === ts.SyntaxKind.BarBarToken) {
      pending.push(inner.right, inner.left);
    } else {
      alternatives.push(inner);
    }
  }
  return alternatives;
}

function isEquality(node: ts.Node): node is ts.BinaryExpression {
  return (
    ts.isBinaryExpression(node) &&
    (node.operatorToken.kind === ts.SyntaxKind.EqualsEqualsEqualsToken ||
      node.operatorToken.kind === ts.SyntaxKind.EqualsEqualsToken)
  );
}

function looksConstant(expression: ts.Expression): boolean {
  return /(?:^|\.)[A-Z]/.test(expression.getText());
}
