import ts from "typescript";

/** The smallest node that holds a span, or the character at `start`. Leading trivia is a node's own. */
export function nodeAround(
  file: ts.SourceFile,
  { start, length = 0 }: { readonly start: number; readonly length?: number },
): ts.Node {
  const holds = (child: ts.Node): ts.Node | undefined =>
    child.pos <= start && start < child.end && start + length <= child.end ? child : undefined;
  let node: ts.Node = file;
  for (let child = holds(file); child; child = ts.forEachChild(node, holds)) node = child;
  return node;
}
