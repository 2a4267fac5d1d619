import ts from "typescript";

/** Each level of nested switches or loops reads all that it holds, so the work would grow as the square. */
const DEEPEST = 32;

/** Whether more constructs of one sort enclose a node than any that people write. */
export function isTooDeep(node: ts.Node, isLevel: (ancestor: ts.Node) => boolean): boolean {
  let depth = 0;
  return !!ts.findAncestor(node, (ancestor) => isLevel(ancestor) && ++depth > DEEPEST);
}
