import ts from "typescript";
import type { Call } from "../syntax/index.ts";
import { takesCount } from "./parameters.ts";
import { presentParts, soleOf } from "./parts.ts";

/** All overloads of what is called, with their type parameters open. It checks no argument. */
export function overloadsOf(
  checker: ts.TypeChecker,
  call: Call,
): readonly ts.Signature[] | undefined {
  const callee = soleOf(presentParts(checker.getTypeAtLocation(call.expression)));
  const signatures = ts.isNewExpression(call)
    ? callee?.getConstructSignatures()
    : callee?.getCallSignatures();
  return signatures?.length ? signatures : undefined;
}

/** The signature that a call uses. Its type parameters may be open, so it is good for names alone. */
export function calledSignature(checker: ts.TypeChecker, call: Call): ts.Signature | undefined {
  const all = overloadsOf(checker, call) ?? [];
  const count = call.arguments?.length ?? 0;
  const sole = soleOf(all.length > 1 ? all.filter((each) => takesCount(each, count)) : all);
  // In `...args: Parameters<F>`, the names come with the type argument.
  const rest = sole?.declaration?.parameters.at(-1);
  const hasOpenList =
    rest && "dotDotDotToken" in rest && rest.dotDotDotToken && !/\]$/.test(rest.getText());
  return sole && !hasOpenList ? sole : checker.getResolvedSignature(call);
}
