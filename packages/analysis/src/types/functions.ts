import { unionConstituents } from "ts-api-utils";
import ts from "typescript";

export function isAsync(fn: ts.SignatureDeclaration): boolean {
  return (ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async) !== 0;
}

/** What a function's `return`s must give: for an async function, what its promise holds. */
export function returnTypeOf(
  checker: ts.TypeChecker,
  fn: ts.SignatureDeclaration,
): ts.Type | undefined {
  if ("asteriskToken" in fn && fn.asteriskToken) return undefined;
  const type = checker.getSignatureFromDeclaration(fn)?.getReturnType();
  return type && isAsync(fn) ? checker.getAwaitedType(type) : type;
}

/** Whether a function's type rules out that it gives `undefined`. */
export function promisesValue(checker: ts.TypeChecker, fn: ts.SignatureDeclaration): boolean {
  const { Any, Undefined, Unknown, Void } = ts.TypeFlags;
  const type = returnTypeOf(checker, fn);
  return (
    !!type &&
    !unionConstituents(type).some(({ flags }) => flags & (Any | Undefined | Unknown | Void))
  );
}

/** The name that a function goes by: its own, or that of the variable or member that holds it. */
export function declaredName(fn: ts.SignatureDeclaration): ts.MemberName | undefined {
  const { parent } = fn;
  const isHeld =
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isPropertyDeclaration(parent);
  const name = isHeld ? parent.name : fn.name;
  return name && ts.isMemberName(name) ? name : undefined;
}
