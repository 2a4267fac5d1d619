import ts from "typescript";
import { DEEPEST_BRANCHING } from "../base/index.ts";

/** Whether more constructs of one sort enclose a node than any that people write. */
export function isTooDeep(node: ts.Node, isLevel: (ancestor: ts.Node) => boolean): boolean {
  let depth = 0;
  return !!ts.findAncestor(node, (ancestor) => isLevel(ancestor) && ++depth > DEEPEST_BRANCHING);
}
