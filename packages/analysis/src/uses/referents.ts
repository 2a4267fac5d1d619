import ts from "typescript";
import { cachedWithin } from "../base/index.ts";
import { isCall, keyText, type Name } from "../syntax/index.ts";
import {
  declarationsAt,
  overloadsOf,
  parameterAt,
  propertiesNamed,
  rootDeclarations,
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

/**
 * The property of `Query` that a key must fit in `find({ key })` or `find({ where: { key } })`, for
 * `find<T extends Query>(query: T)`. The key's contextual type is only what was inferred from it.
 */
export const constrainedBy = cachedWithin(
  (checker: ts.TypeChecker, name: Name): readonly ts.Declaration[] => {
    const literal = name.parent.parent;
    if (!ts.isObjectLiteralExpression(literal)) return [];
    return constraintsOn(checker, literal)
      .flatMap((type) => propertiesNamed(checker, type, name.text))
      .flatMap((property) => rootDeclarations(checker, property));
  },
);

function constraintsOn(checker: ts.TypeChecker, literal: ts.ObjectLiteralExpression): ts.Type[] {
  const { parent } = literal;
  if (ts.isPropertyAssignment(parent)) {
    return constraintsOn(checker, parent.parent)
      .flatMap((type) => propertiesNamed(checker, type, keyText(parent.name) ?? ""))
      .map((property) => checker.getTypeOfSymbol(property));
  }
  if (!isCall(parent)) return [];
  const index = parent.arguments?.indexOf(literal) ?? -1;
  return (overloadsOf(checker, parent) ?? signaturesOf(checker, parent))
    .flatMap((signature) => typeParametersIn(parameterAt(checker, signature, index)?.declaration))
    .flatMap((variable) => (ts.isTypeParameterDeclaration(variable) && variable.constraint) || [])
    .map((type) => checker.getTypeFromTypeNode(type));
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
