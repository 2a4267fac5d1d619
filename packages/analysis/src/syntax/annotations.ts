import ts from "typescript";

/** A declaration's annotation. For a function, that is its return type. */
export function annotationOf(declaration: ts.Node): ts.TypeNode | undefined {
  return (declaration as { readonly type?: ts.TypeNode }).type;
}

/** The `string` of a type that is just that, or that with `null` or `undefined`. */
export function stringKeywordIn(type: ts.TypeNode): ts.TypeNode | undefined {
  const parts = (ts.isUnionTypeNode(type) ? type.types : [type]).filter(
    (part) =>
      part.kind !== ts.SyntaxKind.UndefinedKeyword &&
      !(ts.isLiteralTypeNode(part) && part.literal.kind === ts.SyntaxKind.NullKeyword),
  );
  return parts.length === 1 && parts[0]?.kind === ts.SyntaxKind.StringKeyword
    ? parts[0]
    : undefined;
}

/**
 * Whether a declaration file adds `| undefined` to the type: for a default before a required parameter,
 * and for an optional parameter property. `isolatedDeclarations` can add it to a keyword but not to a name.
 */
export function impliesUndefined(node: ts.Node): boolean {
  if (!ts.isParameter(node)) return false;
  const { parameters } = node.parent;
  if (node.questionToken) return ts.isParameterPropertyDeclaration(node, node.parent);
  return (
    !!node.initializer &&
    parameters.some(
      (later) =>
        later.pos > node.pos && !(later.initializer ?? later.questionToken ?? later.dotDotDotToken),
    )
  );
}
