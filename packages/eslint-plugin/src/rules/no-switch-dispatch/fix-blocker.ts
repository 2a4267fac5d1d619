import { isLooseLabel } from "@typerung/analysis/branches/comparisons";
import { canComplete } from "@typerung/analysis/branches/completion";
import { runsCode } from "@typerung/analysis/branches/references";
import { siblingOf, statementsAfter } from "@typerung/analysis/branches/statement-lists";
import { commentsBetween } from "@typerung/analysis/syntax/comments";
import { withoutParentheses } from "@typerung/analysis/syntax/parentheses";
import { walk } from "@typerung/analysis/syntax/walk";
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { Dispatch } from "./dispatch.ts";
import { canRunOn } from "./narrowed-code.ts";
import { isNeverCheck, isPlainBreak } from "./read-action.ts";
import { isStable } from "./read-key.ts";
import { returnTypeOf } from "./return-type.ts";
import { canMerge, mustBeAssigned, soleTarget } from "./target.ts";

/** Comments that act on a line of code, which the rewrite would part them from. */
const DIRECTIVE = /@ts-(?:ignore|expect-error)|eslint-(?:disable|enable)|(?:prettier|biome)-ignore/;

/** Why a dispatch cannot be rewritten at all, as far as its own text tells. */
export function fixBlocker(checker: ts.TypeChecker, dispatch: Dispatch): string | undefined {
  const { branching, last, entries, fallback, key, exhausted } = dispatch;
  const labels = entries.flatMap((entry) => entry.labels);
  if (new Set(labels.map(({ value }) => value)).size < labels.length) {
    return "two of its labels have the same value";
  }
  const comments = commentsBetween(last.getSourceFile(), branching.node.pos, last.end);
  const start = branching.node.getStart();
  if (comments.some(({ pos, text }) => (pos > start ? DIRECTIVE : /@ts-/).test(text))) {
    return "a comment in it speaks to the compiler or a linter";
  }
  const isReadAgain = branching.kind === "if" || !!exhausted || dropsNeverCheck(dispatch);
  if (isReadAgain && !isStable(checker, key))
    return "its key is computed anew each time it is read";
  const { assignment } = dispatch;
  if (
    assignment &&
    entries.some(({ action }) => action.form === "throw") &&
    runsCode(checker, assignment.left)
  ) {
    return "its target would be computed before an arm throws";
  }
  if (branching.kind === "switch" && fallback?.statements.some(breaksOut)) {
    return "its default breaks out early";
  }
  if (entries.some(({ action }) => action.form === "call" && asserts(checker, action.expression))) {
    return "an arm calls an assertion function";
  }
  if ((exhausted && reliesOnCompleteness(checker, dispatch)) || endsInCalls(checker, dispatch)) {
    return "the code below it counts on being out of reach";
  }
  const target = soleTarget(checker, dispatch);
  if (target && !canMerge(checker, target, dispatch) && reliesOnCompleteness(checker, dispatch)) {
    return "its variable would have to become a `const`, and cannot move";
  }
  return undefined;
}

/** Whether no arm comes back, which the compiler sees only where a `never` function is named. */
function endsInCalls(checker: ts.TypeChecker, { form, exit, entries }: Dispatch): boolean {
  const neverReturns = (call: ts.Expression | undefined): boolean =>
    !!call && (checker.getTypeAtLocation(call).flags & ts.TypeFlags.Never) !== 0;
  return (
    form === "call" &&
    !exit &&
    entries.every(({ action }) => action.form === "throw" || neverReturns(action.expression))
  );
}

/** Whether the registry's type takes over a `key satisfies never`, which does read the key. */
function dropsNeverCheck({ branching, last }: Dispatch): boolean {
  return isNeverCheck(last) || !!branching.fallback?.body.some(isNeverCheck);
}

/** How a rewrite would differ for a value outside the key's type, if it has to differ. */
export function unknownKeyRisk(checker: ts.TypeChecker, dispatch: Dispatch): string | undefined {
  if (dispatch.entries.some(({ labels }) => labels.some(({ node }) => isLooseLabel(node)))) {
    return "`==` converts the key, and a lookup does not";
  }
  if (!reliesOnCompleteness(checker, dispatch)) return undefined;
  return givesResult(checker, dispatch) && !isInTry(dispatch)
    ? undefined
    : "a value outside the key's type would no longer skip it";
}

/** Whether the code compiles only because the compiler knows that some arm always runs. */
export function reliesOnCompleteness(checker: ts.TypeChecker, dispatch: Dispatch): boolean {
  const { isRecord, fallback, form, exit, isTail, branching, last } = dispatch;
  if (!isRecord || fallback || branching.kind === "if") return false;
  if (form === "return" && isTail) return promisesValue(checker, dispatch);
  if (form !== "return" && !exit) return mustBeAssigned(checker, dispatch);
  // Every arm leaves. Code that other paths share may count on that.
  const isLoopEnd = exit === "continue" && !siblingOf(last, 1) && isLoopBody(last.parent);
  return !isLoopEnd && canComplete(statementsAfter(last)) && !canRunOn(checker, dispatch);
}

export function returnsNothing(checker: ts.TypeChecker, { host }: Dispatch): boolean {
  const type = returnTypeOf(checker, host);
  return !!type && unionConstituents(type).some(({ flags }) => flags & ts.TypeFlags.Void);
}

function isLoopBody(node: ts.Node): boolean {
  return ts.isIterationStatement(node.parent, false);
}

function promisesValue(checker: ts.TypeChecker, { host }: Dispatch): boolean {
  const { Any, Undefined, Unknown, Void } = ts.TypeFlags;
  const type = returnTypeOf(checker, host);
  return (
    !!type &&
    !unionConstituents(type).some(({ flags }) => flags & (Any | Undefined | Unknown | Void)) &&
    !(host?.type && listsUndefined(host.type))
  );
}

/** With `strictNullChecks` off, only the annotation still says that there may be no value. */
function listsUndefined(type: ts.TypeNode): boolean {
  if (ts.isUnionTypeNode(type)) return type.types.some(listsUndefined);
  const isPromise = ts.isTypeReferenceNode(type) && type.typeName.getText() === "Promise";
  return isPromise
    ? !!type.typeArguments?.some(listsUndefined)
    : type.kind === ts.SyntaxKind.UndefinedKeyword;
}

/** Whether the arms' value is what the function promises, so an unknown key gave `undefined`. */
function givesResult(checker: ts.TypeChecker, dispatch: Dispatch): boolean {
  const { form, isTail, last } = dispatch;
  if (form === "return") return isTail;
  const next = siblingOf(last, 1);
  const returned = next && ts.isReturnStatement(next) ? next.expression : undefined;
  const declaration = soleTarget(checker, dispatch);
  return (
    !!returned &&
    !!declaration &&
    withoutParentheses(returned).getText() === declaration.name.getText() &&
    promisesValue(checker, dispatch)
  );
}

function isInTry({ last }: Dispatch): boolean {
  return !!ts.findAncestor(last, (node) => {
    if (ts.isFunctionLike(node) || ts.isSourceFile(node)) return "quit";
    const { parent } = node;
    return ts.isTryStatement(parent) && parent.tryBlock === node && !!parent.catchClause;
  });
}

function breaksOut(statement: ts.Statement): boolean {
  let found = false;
  walk(statement, (node) => {
    found ||= isPlainBreak(node);
    return !ts.isSwitchStatement(node) && !ts.isIterationStatement(node, false);
  });
  return found;
}

function asserts(checker: ts.TypeChecker, call: ts.Expression | undefined): boolean {
  const signature = call && ts.isCallExpression(call) && checker.getResolvedSignature(call);
  const result = signature ? signature.declaration?.type : undefined;
  return !!result && ts.isTypePredicateNode(result) && !!result.assertsModifier;
}
