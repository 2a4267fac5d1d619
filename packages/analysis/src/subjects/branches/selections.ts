import { isAssignmentKind } from "ts-api-utils";
import ts from "typescript";
import { returnsValue, type Statements } from "../../syntax/index.ts";
import { isNullish, type Member } from "../../types/index.ts";
import type { Branching } from "./branching.ts";
import { type Coverage, enumMemberOf } from "./coverage.ts";
import { variablesSetBy } from "./implied-fallback.ts";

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
  if (bodies.some((body) => returnsValue(body))) return false;
  const real = missing.filter((member) => !meansNothing(member));
  if (real.length === 0) {
    const setsVariable = bodies.some((body) => variablesSetBy(checker, body).length > 0);
    return !missing.every(isNullish) && !(setsVariable && missing.some(isNullish));
  }
  // A chain that acts on all members but one may as well have forgotten it.
  return branching.kind === "if" && real.length > 1 && !sharesResult(bodies);
}

/** Whether a member stands for the lack of a value, as `null` or an enum's `UNSPECIFIED` does. */
export function meansNothing(member: Member): boolean {
  const name = enumMemberOf(member.type)?.name.getText() ?? member.value;
  return (
    isNullish(member) ||
    (typeof name === "string" && /(?:^|_)(?:none|unknown|unspecified)$/i.test(name))
  );
}

/** Arms that all write to one place bear on one result, which a missing arm would make wrong. */
function sharesResult(bodies: readonly Statements[]): boolean {
  const [first = [], ...others] = bodies.map((body) => body.flatMap(placeWrittenBy));
  return first.some((place) => others.every((places) => places.includes(place)));
}

function placeWrittenBy(statement: ts.Statement): string[] {
  if (!ts.isExpressionStatement(statement)) return [];
  const { expression: step } = statement;
  if (ts.isBinaryExpression(step)) {
    return isAssignmentKind(step.operatorToken.kind) ? [step.left.getText()] : [];
  }
  const isUnary = ts.isPostfixUnaryExpression(step) || ts.isPrefixUnaryExpression(step);
  return isUnary ? [step.operand.getText()] : [];
}
