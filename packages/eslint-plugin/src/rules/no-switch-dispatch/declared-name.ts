import ts from "typescript";

/** The name that a function goes by: its own, or that of the variable or member that holds it. */
export function declaredName(host: ts.SignatureDeclaration): ts.MemberName | undefined {
  const { parent } = host;
  const isHeld =
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isPropertyDeclaration(parent);
  const name = isHeld ? parent.name : host.name;
  return name && ts.isMemberName(name) ? name : undefined;
}
