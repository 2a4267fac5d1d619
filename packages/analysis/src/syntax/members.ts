import ts from "typescript";

export function isMember(node: ts.Node): node is ts.NamedDeclaration {
  return (
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isParameterPropertyDeclaration(node, node.parent)
  );
}

export function ownerOf(member: ts.Node): ts.Node {
  return ts.isParameter(member) ? member.parent.parent : member.parent;
}
