import ts from "typescript";
import { cachedWithin } from "../base/index.ts";
import {
  accessEndingIn,
  contains,
  isMember,
  isModuleLink,
  isWritten,
  type Name,
  valueStoredIn,
} from "../syntax/index.ts";
import { referencesTo } from "./references.ts";

/** A reference to a declaration, by what the code does there. */
export type Use = { readonly name: Name } & (
  | { readonly kind: "read"; readonly at: ts.Expression }
  /** An assignment, a count or a `delete`. `value` is what is stored as it is. */
  | {
      readonly kind: "write";
      readonly at: ts.Expression;
      readonly value: ts.Expression | undefined;
    }
  /** A key of an object literal, or a JSX attribute, that gives the member a value. */
  | { readonly kind: "key"; readonly value: ts.Expression | ts.Declaration | undefined }
  /** A pattern takes the member out. */
  | { readonly kind: "binding"; readonly element: ts.BindingElement }
  /** In a type, in an import or export, or as the name of a second declaration. */
  | { readonly kind: "type" | "link" | "declaration" }
);

/** The project's references to a declaration, each classified. */
export const usesOf = cachedWithin(
  (program: ts.Program, declaration: ts.NamedDeclaration): readonly Use[] =>
    referencesTo(program, declaration).map((name) => useAt(declaration, name)),
);

/** What the code does at one reference to a declaration. */
export function useAt(declaration: ts.Node, name: Name): Use {
  const { parent } = name;
  if (isModuleLink(name)) return { name, kind: "link" };
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name)
    return { name, kind: "binding", element: parent };
  if (ts.findAncestor(name, ts.isTypeNode) && !ts.isComputedPropertyName(parent))
    return { name, kind: "type" };
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === name) {
    const isOwnParameter = ts.isParameter(declaration) && contains(declaration.parent, name);
    const isProperty = isMember(declaration) || ts.isObjectLiteralElement(declaration);
    if (isProperty && !isOwnParameter) return { name, kind: "key", value: name };
  } else if (ts.isObjectLiteralElement(parent) && parent.name === name) {
    return { name, kind: "key", value: valueOfKey(parent) };
  } else if (
    !ts.isPropertyAccessExpression(parent) &&
    (parent as ts.NamedDeclaration).name === name
  ) {
    return { name, kind: "declaration" };
  }
  const at = accessEndingIn(name);
  return isWritten(at)
    ? { name, kind: "write", at, value: valueStoredIn(at) }
    : { name, kind: "read", at };
}

function valueOfKey(member: ts.ObjectLiteralElement): ts.Expression | ts.Declaration | undefined {
  if (ts.isPropertyAssignment(member)) return member.initializer;
  if (!ts.isJsxAttribute(member)) return member;
  const { initializer } = member;
  return initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
}

/** What the project stores in a declaration by its name. */
export function valuesStoredIn(program: ts.Program, declaration: ts.NamedDeclaration): ts.Node[] {
  return usesOf(program, declaration).flatMap((use) => ("value" in use && use.value) || []);
}
