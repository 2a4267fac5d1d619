import type ts from "typescript";
import type { Call } from "../../syntax/index.ts";
import { takesCount } from "./parameters.ts";
import { soleOf } from "./parts.ts";
import { writtenSignatures } from "./written-type.ts";

/** The signature that a call uses. Its type parameters may be open, so it is good for names alone. */
export function calledSignature(checker: ts.TypeChecker, call: Call): ts.Signature | undefined {
  const all = writtenSignatures(checker, call) ?? [];
  const count = call.arguments?.length ?? 0;
  const sole = soleOf(all.length > 1 ? all.filter((each) => takesCount(each, count)) : all);
  // In `...args: Parameters<F>`, the names come with the type argument.
  const rest = sole?.declaration?.parameters.at(-1);
  const hasOpenList =
    rest && "dotDotDotToken" in rest && rest.dotDotDotToken && !/\]$/.test(rest.getText());
  return sole && !hasOpenList ? sole : checker.getResolvedSignature(call);
}
