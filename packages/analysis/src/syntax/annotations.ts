import type ts from "typescript";

/** A declaration's annotation. For a function, that is its return type. */
export function annotationOf(declaration: ts.Node): ts.TypeNode | undefined {
  return (declaration as { readonly type?: ts.TypeNode }).type;
}
