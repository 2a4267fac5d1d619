import ts from "typescript";

/** The smallest node that holds all that an error underlines. */
export function nodeOfError(file: ts.SourceFile, { start, length }: ts.TextSpan): ts.Node {
  const holds = (child: ts.Node): ts.Node | undefined =>
    child.pos <= start && start < child.end && start + length <= child.end ? child : undefined;
  let node: ts.Node = file;
  for (let child = holds(file); child; child = ts.forEachChild(node, holds)) node = child;
  return node;
}
