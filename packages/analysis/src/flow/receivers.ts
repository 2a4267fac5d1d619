import ts from "typescript";
import { isCall, keyText, storesOperand } from "../syntax/index.ts";
import { calledSignature, declarationsRead, propertiesNamed } from "../types/index.ts";

/** The variables, parameters or properties that a value is put in. */
export function receiversOf(checker: ts.TypeChecker, value: ts.Expression): ts.NamedDeclaration[] {
  const { parent } = value;
  if (isCall(parent)) {
    const index = parent.arguments?.indexOf(value) ?? -1;
    const parameter =
      index < 0 ? undefined : calledSignature(checker, parent)?.declaration?.parameters[index];
    return parameter && ts.isParameter(parameter) ? [parameter] : [];
  }
  if (ts.isBinaryExpression(parent)) {
    return storesOperand(parent) && parent.right === value
      ? declarationsRead(checker, parent.left)
      : [];
  }
  const member = ts.isJsxExpression(parent) ? parent.parent : parent;
  if (
    ts.isPropertyAssignment(member) ||
    ts.isShorthandPropertyAssignment(member) ||
    ts.isJsxAttribute(member)
  )
    return propertiesSetBy(checker, member);
  return ts.hasOnlyExpressionInitializer(parent) && parent.initializer === value ? [parent] : [];
}

/** The declared properties that a literal's member, or a JSX attribute, sets. With none, itself. */
export function propertiesSetBy(
  checker: ts.TypeChecker,
  member: ts.ObjectLiteralElement | ts.JsxAttribute,
): ts.NamedDeclaration[] {
  const type = checker.getContextualType(member.parent as ts.Expression);
  const declared = propertiesNamed(checker, type, keyText(member.name) ?? "")
    .flatMap((symbol) => checker.getRootSymbols(symbol))
    .flatMap((symbol) => symbol.valueDeclaration ?? []);
  return declared.length > 0 ? declared : [member];
}
