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
