import ts from "typescript";
import { unwrapped } from "./wrappers.ts";

/** Whether the operator is `===`, `!==`, `==` or `!=`. */
export function testsEquality({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return (
    kind >= ts.SyntaxKind.EqualsEqualsToken && kind <= ts.SyntaxKind.ExclamationEqualsEqualsToken
  );
}

/** Whether the operator is `||` or `??`, which yield one operand or the other. */
export function picksOperand({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind === ts.SyntaxKind.BarBarToken || kind === ts.SyntaxKind.QuestionQuestionToken;
}

/** Whether the node is `a || b` or `a ?? b`. */
export function isFallback(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && picksOperand(node);
}

/** Whether the node yields one of its parts: a ternary, `a || b` or `a ?? b`. */
export function isChoice(node: ts.Node): node is ts.ConditionalExpression | ts.BinaryExpression {
  return ts.isConditionalExpression(node) || isFallback(node);
}

/** Whether the node is `a && b`, `a || b` or `a ?? b`, where `a` decides if `b` runs. */
export function shortCircuits(node: ts.Node): node is ts.BinaryExpression {
  return (
    ts.isBinaryExpression(node) &&
    (picksOperand(node) || node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken)
  );
}

/** Whether the node is all that an `if`, a ternary or a short circuit tests. */
export function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isIfStatement(parent)) return parent.expression === node;
  return shortCircuits(parent) && parent.left === node;
}

/** Whether the operator stores its right operand as it is: `=`, `||=`, `&&=` or `??=`. */
export function storesOperand({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return (
    kind === ts.SyntaxKind.EqualsToken ||
    (kind >= ts.SyntaxKind.BarBarEqualsToken && kind <= ts.SyntaxKind.QuestionQuestionEqualsToken)
  );
}

/** The expressions that one can evaluate to, through ternaries, `||` and `??`. */
export function outcomesOf(expression: ts.Expression): ts.Expression[] {
  const outcomes: ts.Expression[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = unwrapped(next);
    if (ts.isConditionalExpression(inner)) pending.push(inner.whenFalse, inner.whenTrue);
    else if (ts.isBinaryExpression(inner) && picksOperand(inner)) {
      pending.push(inner.right, inner.left);
    } else outcomes.push(inner);
  }
  return outcomes;
}

/** What a value is tested against, with an operator or as a `case` label. */
export function comparedWith(value: ts.Expression): ts.Expression | undefined {
  const { parent } = value;
  if (ts.isCaseClause(parent)) return parent.parent.parent.expression;
  if (!ts.isBinaryExpression(parent) || !testsEquality(parent)) return undefined;
  return parent.left === value ? parent.right : parent.left;
}
