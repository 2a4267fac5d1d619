import { losesNarrowing } from "@typerung/analysis/flow";
import { isLooseLabel } from "@typerung/analysis/subjects/branches";
import { commentsBetween, overrulesCompiler, walk } from "@typerung/analysis/syntax";
import { hidesAbsence, type Member, widensToAny } from "@typerung/analysis/types";
import { runsCode } from "@typerung/analysis/uses";
import ts from "typescript";
import type { Dispatch } from "../dispatch.ts";
import { isPlainBreak } from "../read-action.ts";
import { isUnchecked } from "./unchecked-key.ts";

/** Comments that act on a line of code, which the rewrite would part them from. */
const DIRECTIVE =
  /@ts-(?:ignore|expect-error)|(?:es|ox)lint-(?:disable|enable)|(?:prettier|biome)-ignore/;

/** Why a dispatch has no rewrite at all, whatever the registry's types would be. */
export function obstacleTo(program: ts.Program, dispatch: Dispatch): string | undefined {
  const checker = program.getTypeChecker();
  const { branching, fallback } = dispatch;
  if (branching.kind === "switch" && fallback?.statements.some(breaksOut)) {
    return "its default breaks out early";
  }
  return keyObstacle(checker, dispatch) ?? armObstacle(program, dispatch);
}

/** Whether every object answers to a key, as it does to "constructor". */
export function isInherited({ value }: Pick<Member, "value">): boolean {
  return typeof value === "string" && value in Object.prototype;
}

function keyObstacle(checker: ts.TypeChecker, dispatch: Dispatch): string | undefined {
  const { key, members, entries, branching, hasNeverCheck } = dispatch;
  const labels = entries.flatMap((entry) => entry.labels);
  const handled = new Set(labels.map(({ value }) => value));
  if (handled.size < labels.length) return "two of its labels have the same value";
  if (members?.some((member) => isInherited(member) && !handled.has(member.value)))
    return "every object answers to one of its keys";
  if ((branching.kind === "if" || hasNeverCheck) && runsCode(checker, key)) {
    return "its key is computed anew each time it is read";
  }
  return isSequence(key) || key.getText().includes("\n") ? "its key needs a name first" : undefined;
}

function armObstacle(program: ts.Program, dispatch: Dispatch): string | undefined {
  const checker = program.getTypeChecker();
  const { branching, last, entries, values, form } = dispatch;
  const { node } = branching;
  const comments = commentsBetween(node.getSourceFile(), node.pos, last.end);
  if (comments.some(({ pos, text }) => (pos > node.getStart() ? DIRECTIVE : /@ts-/).test(text))) {
    return "a comment in it speaks to the compiler or a linter";
  }
  if (new Set(entries.map(({ isAwaited }) => !!isAwaited)).size > 1)
    return "only some arms `await`";
  if (form === "call" && values.some((call) => steersFlow(checker, call))) {
    return "an arm calls an assertion function, or one that never returns";
  }
  const isRepeated = entries.some(
    ({ value, labels, node }) =>
      value && (labels.length > 1 || node === branching.fallback?.node) && overrulesCompiler(value),
  );
  if (isRepeated) return "an arm with a `!`, a cast or `any` would be written twice";
  if (values.some(isSequence)) return "an arm does several things";
  if (values.some((value) => widensToAny(program.getTypeChecker(), value)))
    return "an entry would be `any`";
  return values.some((value) => losesNarrowing(checker, value, node))
    ? "an arm relies on an earlier check"
    : undefined;
}

/** How a lookup could treat some key differently, beyond what the fix contract allows. */
export function keyRisk(
  program: ts.Program,
  dispatch: Dispatch,
  mustHit: boolean,
): string | undefined {
  const { entries, members, key } = dispatch;
  const labels = entries.flatMap((entry) => entry.labels);
  if (labels.some(({ node }) => isLooseLabel(node)))
    return "`==` converts the key, and a lookup does not";
  if (!members) return undefined;
  if (hidesAbsence(program.getTypeChecker()))
    return "without `strictNullChecks` its key may be `undefined` or `null`";
  if (labels.some(({ value }) => value === "null" || value === "undefined")) {
    return "a lookup would take a missing key for one of its labels";
  }
  if (!mustHit && typeof labels[0]?.value === "number") {
    return 'a lookup would take "1" for 1, which the code now tells apart';
  }
  return isUnchecked(program, key)
    ? "its key is unchecked data, which may be outside its type"
    : undefined;
}

export function isSequence(node: ts.Node): boolean {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;
}

function steersFlow(checker: ts.TypeChecker, call: ts.Expression): boolean {
  const result = ts.isCallExpression(call) && checker.getResolvedSignature(call)?.declaration?.type;
  if (!result) return false;
  return (
    result.kind === ts.SyntaxKind.NeverKeyword ||
    (ts.isTypePredicateNode(result) && !!result.assertsModifier)
  );
}

function breaksOut(statement: ts.Statement): boolean {
  let found = false;
  walk(statement, (node) => {
    found ||= isPlainBreak(node);
    return !ts.isSwitchStatement(node) && !ts.isIterationStatement(node, false);
  });
  return found;
}
