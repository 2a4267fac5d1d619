import ts from "typescript";
import { isMemberAccess, isSameValue, walk, withoutParentheses } from "../../syntax/index.ts";
import { stepsOf } from "../../uses/index.ts";
import type { Branching } from "./branching.ts";
import { typeofOperand } from "./coverage.ts";

/**
 * Whether some code holds a check that a new member of the subject's type would fail:
 * `x satisfies never`, `assertNever(x)`, `const rest: never = x` and their like.
 */
export function holdsGuard(
  checker: ts.TypeChecker,
  branching: Branching,
  code: readonly ts.Node[],
): boolean {
  const steps = stepsOf(typeofOperand(branching) ?? branching.subject);
  const isSubject = (value: ts.Expression): boolean =>
    steps.some((step) => isSameValue(step, withoutParentheses(value)));
  // It may name the subject in another way, such as the object that it was destructured from.
  const mayBeSubject = (value: ts.Expression): boolean => {
    const inner = withoutParentheses(value);
    return (
      ts.isIdentifier(inner) || isMemberAccess(inner) || inner.kind === ts.SyntaxKind.ThisKeyword
    );
  };
  const isNever = (node: ts.Node): boolean => {
    const type = checker.getTypeAtLocation(node);
    return ((checker.getBaseConstraintOfType(type) ?? type).flags & ts.TypeFlags.Never) !== 0;
  };

  function isGuard(node: ts.Node): boolean {
    if (ts.isSatisfiesExpression(node)) {
      return isSubject(node.expression) || (mayBeSubject(node.expression) && isNever(node.type));
    }
    if (ts.isVariableDeclaration(node)) {
      const { initializer, type } = node;
      return !!initializer && !!type && mayBeSubject(initializer) && isNever(type);
    }
    if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return false;
    return (node.arguments ?? []).some((argument, index) => {
      if (!mayBeSubject(argument)) return false;
      if (node.typeArguments?.some(isNever)) return true;
      // The declaration's own type, since inference turns any `T` into `never` here.
      const parameter = checker.getResolvedSignature(node)?.declaration?.parameters[index];
      return !!parameter && isNever(parameter);
    });
  }

  let found = false;
  for (const root of code) {
    // With a new member the expected error would go away, which is an error too.
    found ||= root
      .getSourceFile()
      .text.slice(root.pos, root.getStart())
      .includes("@ts-expect-error");
    walk(root, (node) => {
      if (found || ts.isSwitchStatement(node)) return false;
      found = isGuard(node);
      return true;
    });
  }
  return found;
}
