import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { errorsFit, resultTypeOf, signaturesAt } from "../../types/index.ts";
import { nestedUsesOf } from "./nested-uses.ts";

/** The `map` of `result.map(callback)`, if `andThen` fits in its place and suits the code after it. */
export function chainableMap(
  program: ts.Program,
  call: ts.CallExpression,
  callback: ts.Expression,
): ts.Node | undefined {
  const checker = program.getTypeChecker();
  const { expression: callee } = call;
  if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== "map") return undefined;
  const receiver = checker.getTypeAtLocation(callee.expression).getNonNullableType();
  const returned = signaturesAt(checker, callback)[0]?.getReturnType();
  if (!returned || !homeOf(receiver) || call.typeArguments) return undefined;

  const { expected } = nestedUsesOf(program, call);
  const fits = (part: ts.Type): boolean => {
    // `andThen` takes a Result of its own library, and waits only if the receiver is asynchronous.
    if (homeOf(part) !== homeOf(receiver)) return false;
    if (part.getProperty("then") && !receiver.getProperty("then")) return false;
    const inner = resultTypeOf(checker, checker.getAwaitedType(part) ?? part);
    return expected.every((type) => {
      const declared = resultTypeOf(checker, checker.getAwaitedType(type) ?? type);
      return !declared || (!!inner && errorsFit(checker, inner, declared));
    });
  };
  return unionConstituents(returned).every(fits) ? callee.name : undefined;
}

function homeOf(result: ts.Type): ts.SourceFile | undefined {
  return result.getProperty("andThen")?.declarations?.[0]?.getSourceFile();
}
