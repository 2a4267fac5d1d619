import ts from "typescript";
import type { Branching, Statements } from "./branching.ts";
import { returnsValue } from "./completion.ts";
import { type Coverage, enumMemberOf } from "./coverage.ts";
import { variablesSetBy } from "./implied-fallback.ts";
import { isNullish, type Member } from "./members.ts";

/** Nobody forgets this many. */
const FEWEST_IGNORED = 20;

/** Whether a branching plainly never set out to handle the members that it leaves out. */
export function isSelection(
  checker: ts.TypeChecker,
  branching: Branching,
  { members, missing }: Coverage,
): boolean {
  if (branching.kind === "ternary" || branching.arms.length === 0) return false;
  if (missing.length >= FEWEST_IGNORED && missing.length * 2 > members.length) return true;
  const bodies = branching.arms.map(({ body }) => body);
  if (branching.kind === "if" && missing.length > 1 && keepsTallies(bodies)) return true;
  return (
    missing.some(isNullish) &&
    missing.some(meansUnset) &&
    missing.every((member) => isNullish(member) || meansUnset(member)) &&
    !bodies.some((body) => returnsValue(body) || variablesSetBy(checker, body).length > 0)
  );
}

/** Arms that share a total all bear on one result, which a missing arm would make wrong. */
function keepsTallies(bodies: readonly Statements[]): boolean {
  const totals = new Set(bodies.map((body) => totalOf(body)?.getText()));
  return !totals.has(undefined) && totals.size === bodies.length;
}

function totalOf([only, second]: Statements): ts.Expression | undefined {
  if (!only || second || !ts.isExpressionStatement(only)) return undefined;
  const { expression: step } = only;
  if (ts.isBinaryExpression(step)) {
    return step.operatorToken.kind === ts.SyntaxKind.PlusEqualsToken ? step.left : undefined;
  }
  const isUnary = ts.isPostfixUnaryExpression(step) || ts.isPrefixUnaryExpression(step);
  return isUnary && step.operator === ts.SyntaxKind.PlusPlusToken ? step.operand : undefined;
}

/** Protocol Buffers give each enum a zero that stands for a field with no value. */
function meansUnset({ type, value }: Member): boolean {
  const name = enumMemberOf(type)?.name.getText() ?? "";
  return value === 0 && /(?:^|_)(?:unknown|unspecified)$/i.test(name);
}
