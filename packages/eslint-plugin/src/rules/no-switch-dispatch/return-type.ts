import { isTypeReference } from "ts-api-utils";
import ts from "typescript";

export function isAsync(host: ts.SignatureDeclaration | undefined): boolean {
  return !!host && (ts.getCombinedModifierFlags(host) & ts.ModifierFlags.Async) !== 0;
}

export function isGenerator(host: ts.SignatureDeclaration | undefined): boolean {
  return !!host && "asteriskToken" in host && host.asteriskToken !== undefined;
}

/** What a function's `return`s must give: for an async function, what its promise holds. */
export function returnTypeOf(
  checker: ts.TypeChecker,
  host: ts.SignatureDeclaration | undefined,
): ts.Type | undefined {
  const type = host && checker.getSignatureFromDeclaration(host)?.getReturnType();
  if (type && isGenerator(host)) {
    return isTypeReference(type) ? checker.getTypeArguments(type)[1] : undefined;
  }
  return type && isAsync(host) ? checker.getAwaitedType(type) : type;
}
