import ts from "typescript";
import { type Course, followValue, type Holder, stepFrom } from "../../flow/index.ts";
import { calleeName, keyOf, methodCallOn, returnerOf } from "../../syntax/index.ts";
import { fixedContextOf, functionOf } from "../../types/index.ts";
import { FLATTENS_RESULT, KEEPS_VALUE, SEES_VALUE, UNWRAPS_RESULT } from "../../words/index.ts";

/** What becomes of a Result whose value is a Result. */
export interface NestedUses {
  /** Whether some code flattens it, or asks the inner Result for more than its value. */
  readonly isOpened: boolean;
  /** The written types that it has to fit. */
  readonly expected: readonly ts.Type[];
}

export function nestedUsesOf(program: ts.Program, outer: ts.Expression): NestedUses {
  const checker = program.getTypeChecker();
  const course: Course = {
    passes: ["await", "choices", "assignments", "arguments", "results", "methods"],
    redirect: (holder) => (isOuter(holder) ? throughStep(checker, holder) : undefined),
  };
  const { holders } = followValue(program, [{ node: outer, path: ["value"] }], course);
  return {
    isOpened: holders.some((holder) =>
      isOuter(holder) ? isFlattened(checker, holder.node) : isInspected(holder),
    ),
    expected: holders.filter(isOuter).flatMap(({ node }) => writtenContextOf(checker, node) ?? []),
  };
}

function isOuter({ path }: Holder): boolean {
  return path[0] === "value";
}

/** The call that takes a Result, as `result.step(…)` or `step(result, …)`, and its callback. */
function stepOn(
  result: ts.Expression,
): { call: ts.CallExpression; callback: ts.Expression | undefined } | undefined {
  const method = methodCallOn(result);
  if (method) return { call: method, callback: method.arguments[0] };
  const { parent } = result;
  const isFirst = ts.isCallExpression(parent) && parent.arguments[0] === result;
  return isFirst ? { call: parent, callback: parent.arguments[1] } : undefined;
}

function throughStep(
  checker: ts.TypeChecker,
  { node, path }: Holder<ts.Expression>,
): Holder[] | undefined {
  const step = stepOn(node);
  if (!step) return undefined;
  const name = calleeName(step.call);
  const parameter = SEES_VALUE.test(name) && functionOf(checker, step.callback)?.parameters[0];
  const next = [
    ...(parameter ? [{ node: parameter, path: [] }] : []),
    ...(KEEPS_VALUE.test(name) ? [{ node: step.call, path }] : []),
    ...(UNWRAPS_RESULT.test(name) ? [{ node: step.call, path: [] }] : []),
  ];
  return next.length > 0 ? next : undefined;
}

/** `andThen(() => next())` drops the inner Result, where `andThen((inner) => inner)` passes it on. */
function isFlattened(checker: ts.TypeChecker, outer: ts.Expression): boolean {
  const step = stepOn(outer);
  if (!step || !FLATTENS_RESULT.test(calleeName(step.call))) return false;
  return functionOf(checker, step.callback)?.parameters.length !== 0;
}

function isInspected({ node, path }: Holder<ts.Expression>): boolean {
  const step = stepFrom(node);
  return path.length === 0 && step.kind === "member" && keyOf(step.to) !== "value";
}

function writtenContextOf(checker: ts.TypeChecker, node: ts.Expression): ts.Type | undefined {
  const returner = returnerOf(node);
  if (returner?.type) return checker.getTypeFromTypeNode(returner.type);
  // The type that such a callback is given may have been inferred from the callback itself.
  if (returner && ts.isCallExpression(returner.parent)) return undefined;
  return fixedContextOf(checker, node);
}
