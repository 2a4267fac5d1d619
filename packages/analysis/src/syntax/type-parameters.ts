import ts from "typescript";
import { cachedPer } from "../base/index.ts";
import { walk } from "./walk.ts";

/** The type parameters that a declaration has between its angle brackets. */
export function typeParametersOf(node: ts.Node): readonly ts.TypeParameterDeclaration[] {
  return (node as Partial<Pick<ts.ClassDeclaration, "typeParameters">>).typeParameters ?? [];
}

/** The type parameters that the `infer`s of a conditional type declare. */
export const inferredBy = cachedPer(
  ({ extendsType }: ts.ConditionalTypeNode): readonly ts.TypeParameterDeclaration[] => {
    const found: ts.TypeParameterDeclaration[] = [];
    walk(extendsType, (node) => {
      if (ts.isInferTypeNode(node)) found.push(node.typeParameter);
      return !ts.isConditionalTypeNode(node);
    });
    return found;
  },
);

/** The type parameter that a type is a reference to, if it is one. */
export function typeParameterAt(type: ts.Node): ts.TypeParameterDeclaration | undefined {
  if (!ts.isTypeReferenceNode(type) || !ts.isIdentifier(type.typeName)) return undefined;
  const { text } = type.typeName;
  for (let part: ts.Node = type; part.parent; part = part.parent) {
    const found = declaredFor(part.parent, part).find(({ name }) => name.text === text);
    if (found) return found;
  }
  return undefined;
}

function declaredFor(scope: ts.Node, child: ts.Node): readonly ts.TypeParameterDeclaration[] {
  if (ts.isMappedTypeNode(scope)) return [scope.typeParameter];
  if (ts.isConditionalTypeNode(scope)) return child === scope.trueType ? inferredBy(scope) : [];
  return typeParametersOf(scope);
}

/** The references to a type parameter that its declaration shows to others: none in a body. */
export const referencesToTypeParameter = cachedPer(
  (parameter: ts.TypeParameterDeclaration): readonly ts.TypeNode[] => {
    const { parent, name } = parameter;
    const scope = ts.isInferTypeNode(parent)
      ? ts.findAncestor(parent, ts.isConditionalTypeNode)
      : parent;
    const found: ts.TypeNode[] = [];
    walk(scope ?? parent, (node) => {
      const isNamed =
        ts.isTypeReferenceNode(node) &&
        ts.isIdentifier(node.typeName) &&
        node.typeName.text === name.text;
      if (isNamed && typeParameterAt(node) === parameter) found.push(node);
      return !("body" in node.parent && node.parent.body === node);
    });
    return found;
  },
);

/** The type parameters that a call settles, as opposed to those that its receiver brings. */
export function ownTypeParameters(fn: ts.Node | undefined): readonly ts.TypeParameterDeclaration[] {
  if (!fn) return [];
  return typeParametersOf(ts.isConstructorDeclaration(fn) ? fn.parent : fn);
}
