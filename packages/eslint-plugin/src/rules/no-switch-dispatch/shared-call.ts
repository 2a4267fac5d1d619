import { isSameValue } from "@typerung/analysis/branches/comparisons";
import ts from "typescript";
import type { Dispatch, Entry } from "./dispatch.ts";
import { isStable } from "./read-key.ts";

/**
 * Arms that all call one function with a string of their own differ only in that string. The
 * entries then say so, and the registry is a table of the strings.
 */
export function withSharedCall(
  checker: ts.TypeChecker,
  entries: readonly Entry[],
): readonly Entry[] {
  const calls = entries.flatMap(({ action: { form, expression } }) =>
    form === "call" && expression && ts.isCallExpression(expression) ? expression : [],
  );
  const [first] = calls;
  if (!first || calls.length < entries.length) return entries;
  // A bundler follows `require` only where its argument is written out.
  if (first.expression.getText() === "require") return entries;
  const areAlike = calls.every((call) => passesString(call, first.expression));
  if (!areAlike || !takesAnyString(checker, first)) return entries;
  return entries.map((entry, at) => ({
    ...entry,
    action: { ...entry.action, argument: calls[at]?.arguments[0] },
  }));
}

/** The string that the fallback passes, if it makes the same call as the arms. */
export function fallbackArgument({ entries, fallback, exit }: Dispatch): ts.Expression | undefined {
  const shared = sharedCallOf(entries);
  const action = fallback?.action;
  const call = action?.form === "call" && action.exit === exit ? action.expression : undefined;
  const isAlike =
    shared && call && ts.isCallExpression(call) && passesString(call, shared.expression);
  return isAlike ? call.arguments[0] : undefined;
}

function passesString(call: ts.CallExpression, callee: ts.Expression): boolean {
  const [text, ...others] = call.arguments;
  return (
    !!text &&
    ts.isStringLiteralLike(text) &&
    others.length === 0 &&
    !ts.isOptionalChain(call) &&
    isSameValue(call.expression, callee) &&
    !/\/[/*]|\n/.test(call.getText().replace(text.getText(), ""))
  );
}

function takesAnyString(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const signatures = checker.getTypeAtLocation(call.expression).getCallSignatures();
  const expected = call.arguments[0] && checker.getContextualType(call.arguments[0]);
  // Node.js and the DOM each declare `console.log`.
  const isFixed = signatures.length === 1 || call.expression.getText().startsWith("console.");
  return (
    !!expected &&
    isFixed &&
    signatures.every(({ typeParameters }) => !typeParameters) &&
    isStable(checker, call.expression) &&
    checker.isTypeAssignableTo(checker.getStringType(), expected)
  );
}

/** The function that a table's strings are passed to, if they are. */
export function sharedCallOf(entries: readonly Entry[]): ts.CallExpression | undefined {
  const call = entries[0]?.action.argument?.parent;
  return call && ts.isCallExpression(call) ? call : undefined;
}
