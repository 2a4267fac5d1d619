import { surroundingsOf } from "@typerung/analysis/extraction/surroundings";
import { constantAt } from "@typerung/analysis/load-order/constants";
import { withoutParentheses } from "@typerung/analysis/syntax/parentheses";
import { contains } from "@typerung/analysis/syntax/walk";
import ts from "typescript";
import type { Dispatch } from "./dispatch.ts";
import { returnsNothing } from "./fix-blocker.ts";
import type { Plan } from "./plan-registry.ts";

const MANY_LOCALS = 3;

/** Whether the registry would read worse than the code that it replaces. */
export function isPoorTrade(program: ts.Program, dispatch: Dispatch, plan?: Plan): boolean {
  if (plan && addsTestForLittle(plan)) return true;
  if (plan?.isTable) return false;
  const values = dispatch.entries.flatMap(({ action }) =>
    action.form === "throw" ? [] : (action.expression ?? []),
  );
  // Constants that cannot stand in a table would each be wrapped in a function.
  const constants = values.filter((value) => constantAt(program, value));
  if (constants.length * 3 > values.length * 2) return plan !== undefined;
  const branches = values.filter((value) => ts.isConditionalExpression(withoutParentheses(value)));
  return (
    branches.length * 2 > values.length ||
    groupsLabels(dispatch) ||
    isMostlyPlumbing(program.getTypeChecker(), dispatch, plan)
  );
}

/** A switch writes a shared arm once. A registry has to repeat it, or to invent a name for it. */
function groupsLabels({ entries }: Dispatch): boolean {
  return entries.flatMap(({ labels }) => labels).length >= entries.length * 2;
}

/**
 * Where a complete switch has no fallback, the lookup needs a test of the key that the author never
 * had. That pays only for a function that does nothing but pick one handler for each key.
 */
function addsTestForLittle({ dispatch, isTable, mustHit, parameters, place }: Plan): boolean {
  const { isRecord, fallback, form, assignment, branching, host, entries, isTail } = dispatch;
  if (!isRecord || fallback?.statements.length) return false;
  if (assignment) return assignment.operatorToken.kind !== ts.SyntaxKind.EqualsToken;
  if (form !== "return") return false;
  // Its lookup would end in `: undefined`.
  if (!mustHit) return !isTable && isTail && !returnsNothing(place.checker, dispatch);
  if (isTable) return false;
  const { parent } = branching.node;
  const fillsFunction =
    ts.isBlock(parent) && parent.parent === host && parent.statements[0] === branching.node;
  const sharesArms = entries.flatMap(({ labels }) => labels).length > entries.length + 1;
  return !fillsFunction || sharesArms || parameters.length >= MANY_LOCALS;
}

/**
 * Whether a registry would mostly pass locals around: there are as many as arms, and the arms need
 * different ones. On a closed key a `never` guard gives the same check without that.
 */
function isMostlyPlumbing(
  checker: ts.TypeChecker,
  { isRecord, entries }: Dispatch,
  plan?: Plan,
): boolean {
  if (plan && !isRecord) return false;
  const arms = entries.flatMap(({ action }) => action.expression ?? []);
  const locals = [...surroundingsOf(checker, arms).locals.values()];
  if (!plan && locals.length >= MANY_LOCALS) return true;
  return (
    isRecord &&
    locals.length >= Math.max(MANY_LOCALS, entries.length) &&
    locals.some((uses) => arms.some((arm) => !uses.some((use) => contains(arm, use))))
  );
}
