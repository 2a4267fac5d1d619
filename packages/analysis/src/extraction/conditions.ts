import ts from "typescript";

const LOGICAL = new Set([
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
]);

/** Whether a test within `root` decides if the node runs. */
export function isConditional(node: ts.Node, root: ts.Node): boolean {
  return someWithin(node, root, (inner, parent) => {
    if (ts.isConditionalExpression(parent)) return parent.condition !== inner;
    return isLogical(parent) ? parent.right === inner : ts.isBlock(parent);
  });
}

/** Whether the node is part of a test within `root`, which can narrow it for the code that follows. */
export function isTested(node: ts.Node, root: ts.Node): boolean {
  return someWithin(node, root, (inner, parent) => {
    if (ts.isConditionalExpression(parent)) return parent.condition === inner;
    if (ts.isIfStatement(parent) || ts.isSwitchStatement(parent))
      return parent.expression === inner;
    return isLogical(parent) && parent.left === inner;
  });
}

function isLogical(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && LOGICAL.has(node.operatorToken.kind);
}

function someWithin(
  node: ts.Node,
  root: ts.Node,
  holds: (inner: ts.Node, parent: ts.Node) => boolean,
): boolean {
  return !!ts.findAncestor(node, (inner) => (inner === root ? "quit" : holds(inner, inner.parent)));
}
