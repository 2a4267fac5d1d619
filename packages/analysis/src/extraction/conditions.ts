import ts from "typescript";
import { isCondition, shortCircuits } from "../syntax/operators.ts";

/** Whether a test within `root` decides if the node runs. */
export function isConditional(node: ts.Node, root: ts.Node): boolean {
  return someWithin(node, root, (inner, parent) => {
    if (ts.isConditionalExpression(parent)) return parent.condition !== inner;
    return shortCircuits(parent) ? parent.right === inner : ts.isBlock(parent);
  });
}

/** Whether the node is part of a test within `root`, which can narrow it for the code that follows. */
export function isTested(node: ts.Node, root: ts.Node): boolean {
  return someWithin(node, root, (inner, parent) =>
    ts.isSwitchStatement(parent) ? parent.expression === inner : isCondition(inner),
  );
}

function someWithin(
  node: ts.Node,
  root: ts.Node,
  holds: (inner: ts.Node, parent: ts.Node) => boolean,
): boolean {
  return !!ts.findAncestor(node, (inner) => (inner === root ? "quit" : holds(inner, inner.parent)));
}
