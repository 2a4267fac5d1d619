import ts from "typescript";
import { stepFrom } from "../../flow/index.ts";
import { isFallback, shortCircuits, unwrapped } from "../../syntax/index.ts";

/** The parts of an expression that hand it their value untested, be it `undefined`. */
export function untestedPartsOf(expression: ts.Expression): ts.Expression[] {
  const inner = unwrapped(expression);
  if (ts.isConditionalExpression(inner))
    return [inner.whenTrue, inner.whenFalse].flatMap(untestedPartsOf);
  if (ts.isAwaitExpression(inner)) return untestedPartsOf(inner.expression);
  if (!ts.isBinaryExpression(inner)) return [inner];
  const { kind } = inner.operatorToken;
  const yieldsRight =
    shortCircuits(inner) ||
    kind === ts.SyntaxKind.CommaToken ||
    (kind >= ts.SyntaxKind.BarBarEqualsToken &&
      kind <= ts.SyntaxKind.QuestionQuestionEqualsToken) ||
    kind === ts.SyntaxKind.EqualsToken;
  return yieldsRight ? untestedPartsOf(inner.right) : [];
}

/** The largest expression that is sure to be `undefined` when this one is. Its parent uses the value. */
export function carrierOf(value: ts.Expression): ts.Expression {
  const step = stepFrom(value);
  switch (step.kind) {
    case "wrapper":
    case "satisfies":
    case "cast":
    case "await":
    case "last":
      return carrierOf(step.to);
    case "choice":
      return isFallback(step.to) && step.to.left === value ? value : carrierOf(step.to);
    default:
      return value;
  }
}
