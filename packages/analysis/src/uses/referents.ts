import ts from "typescript";
import { isCall, type Name } from "../syntax/index.ts";
import {
  declarationsAt,
  overloadsOf,
  parameterAt,
  propertiesNamed,
  signaturesOf,
  typeParametersIn,
} from "../types/index.ts";

/** Every declaration that a name stands for, or has to fit. */
export function referentsOf(checker: ts.TypeChecker, name: Name): Set<ts.Declaration> {
  const assigned = isAssignedKey(name)
    ? checker.getPropertySymbolOfDestructuringAssignment(name)
    : undefined;
  return new Set([
    ...declarationsAt(checker, name),
    ...(assigned?.declarations ?? []),
    ...constrainedBy(checker, name),
  ]);
}

/** Whether a name stands where a member's does. In `{ a }` it is a variable's too. */
export function namesMember(name: Name): boolean {
  const { parent } = name;
  if (
    ts.isStringLiteralLike(name) &&
    (ts.isElementAccessExpression(parent) || ts.isLiteralTypeNode(parent))
  ) {
    return true;
  }
  if (ts.isQualifiedName(parent)) return parent.right === name;
  if (ts.isBindingElement(parent)) return (parent.propertyName ?? parent.name) === name;
  const hasMemberName = ts.isPropertyAccessExpression(parent) || ts.isObjectLiteralElement(parent);
  return hasMemberName && parent.name === name;
}

/** The property of `Query` that a key must fit in `find({ key })`, for `find<T extends Query>(query: T)`. */
function constrainedBy(checker: ts.TypeChecker, name: Name): ts.Declaration[] {
  const literal = name.parent.parent;
  const call = ts.isObjectLiteralExpression(literal) ? literal.parent : literal;
  if (call === literal || !isCall(call)) return [];
  const index = call.arguments?.indexOf(literal as ts.Expression) ?? -1;
  return (overloadsOf(checker, call) ?? signaturesOf(checker, call))
    .flatMap((signature) => typeParametersIn(parameterAt(checker, signature, index)?.declaration))
    .flatMap((variable) => (ts.isTypeParameterDeclaration(variable) && variable.constraint) || [])
    .flatMap((type) => propertiesNamed(checker, checker.getTypeFromTypeNode(type), name.text))
    .flatMap((property) => property.declarations ?? []);
}

/** Whether a name is a key in `({ a } = value)`. */
function isAssignedKey(name: Name): name is ts.Identifier {
  const pattern = name.parent.parent;
  if (!ts.isIdentifier(name) || !ts.isObjectLiteralExpression(pattern) || !namesMember(name))
    return false;
  const { parent } = pattern;
  return (
    ts.isBinaryExpression(parent) &&
    parent.left === pattern &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}
