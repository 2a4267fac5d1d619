import ts from "typescript";

export function hasExportKeyword(declaration: ts.Declaration): boolean {
  return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0;
}

/** Whether a member is marked `private` or has a `#name`. */
export function isPrivate(node: ts.NamedDeclaration): boolean {
  const isHashed = node.name !== undefined && ts.isPrivateIdentifier(node.name);
  return isHashed || (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;
}

/** Whether the node stands under a `declare`, and so describes code elsewhere. */
export function isAmbient(node: ts.Node): boolean {
  const declared = ts.findAncestor(
    node,
    (part) =>
      ts.canHaveModifiers(part) &&
      (ts.getModifiers(part)?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword) ?? false),
  );
  return declared !== undefined || node.getSourceFile().isDeclarationFile;
}
