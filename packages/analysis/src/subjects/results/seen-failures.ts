import ts from "typescript";
import { isProjectFile } from "../../project/index.ts";
import { calleeName, hasExportKeyword, methodCallOn, receiverOf } from "../../syntax/index.ts";
import { type HeldResult, heldResultOf, resultReturnedBy } from "../../types/index.ts";
import { usesInFile } from "../../uses/index.ts";
import { SEES_ERROR } from "../../words/index.ts";

/** Whether the failure has reached other code: a handler, a function, or a variable in use. */
export function isSeen(program: ts.Program, producer: ts.Expression): boolean {
  const checker = program.getTypeChecker();
  const heldBy = (node: ts.Expression): HeldResult | undefined =>
    heldResultOf(checker, checker.getTypeAtLocation(node));
  let step = producer;
  while (ts.isCallExpression(step)) {
    if (step.arguments.some((argument) => resultReturnedBy(checker, argument))) return false;
    const receiver = receiverOf(step);
    const operand = [...(receiver ? [receiver] : []), ...step.arguments].find(heldBy);
    if (!operand) return !!receiver && isLookUp(program, step);
    if (SEES_ERROR.test(calleeName(step))) return true;
    const isHandedOver = operand !== receiver && !heldBy(operand)?.isPromised;
    const home = homeOf(checker, step);
    if (isHandedOver && home && isProjectFile(program, home)) return true;
    if (operand === receiver && heldBy(operand)?.isList) return true;
    step = withoutAwait(operand);
  }
  const parts = ts.isArrayLiteralExpression(step) ? step.elements.filter(heldBy) : [step];
  return parts.every((part) => isKept(checker, ts.isSpreadElement(part) ? part.expression : part));
}

function homeOf(checker: ts.TypeChecker, call: ts.CallExpression): ts.SourceFile | undefined {
  return checker.getResolvedSignature(call)?.declaration?.getSourceFile();
}

/** `cache.get(key)` and the like hand back a Result that was made, and stored, elsewhere. */
function isLookUp(program: ts.Program, call: ts.CallExpression): boolean {
  const home = homeOf(program.getTypeChecker(), call);
  const isBuiltIn = !!home && program.isSourceFileDefaultLibrary(home);
  return isBuiltIn && !/^(?:call|apply|then|catch)$/.test(calleeName(call));
}

function isKept(checker: ts.TypeChecker, value: ts.Expression): boolean {
  if (!ts.isIdentifier(value)) return !ts.isCallExpression(value);
  const declaration = checker.getSymbolAtLocation(value)?.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return true;
  if (hasExportKeyword(declaration)) return true;
  return usesInFile(checker, value).some((use) => {
    const call = methodCallOn(use);
    return use !== value && !(call && calleeName(call) === "push");
  });
}

/** The expression that makes a value, inside any `await`, parentheses, `!` or `satisfies`. */
export function withoutAwait(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (
    ts.isAwaitExpression(inner) ||
    ts.isParenthesizedExpression(inner) ||
    ts.isNonNullExpression(inner) ||
    ts.isSatisfiesExpression(inner)
  ) {
    inner = inner.expression;
  }
  return inner;
}
