import ts from "typescript";
import type { Call } from "../syntax/index.ts";

/** The type that an expression's place asks for, unless a generic call infers it from the expression. */
export function fixedContextOf(
  checker: ts.TypeChecker,
  expression: ts.Expression,
): ts.Type | undefined {
  const user = userOf(expression);
  if (user && ts.isAssertionExpression(user)) return undefined;
  if (user && ts.isCallLikeExpression(user)) {
    const callee = checker.getResolvedSignature(user)?.declaration;
    const owner = callee && ts.isConstructorDeclaration(callee) ? callee.parent : callee;
    if (!owner || owner.typeParameters) return undefined;
  }
  return checker.getContextualType(expression);
}

export function userOf(expression: ts.Expression): ts.Node | undefined {
  return ts.findAncestor(
    expression.parent,
    (node) =>
      ts.isCallLikeExpression(node) || ts.isAssertionExpression(node) || ts.isStatement(node),
  );
}

/** Whether the callee has one signature, with no type parameters. */
export function hasFixedParameters(checker: ts.TypeChecker, call: Call): boolean {
  const callee = checker.getTypeAtLocation(call.expression);
  const [only, ...others] = ts.isNewExpression(call)
    ? callee.getConstructSignatures()
    : callee.getCallSignatures();
  return only !== undefined && others.length === 0 && !only.typeParameters;
}
