import ts from "typescript";
import { isMemberAccess, isWritten, withNonNull } from "../../syntax/index.ts";

const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
const SHORT_CIRCUITS = new Set([AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken]);

/**
 * Whether a variable in place of a call would be narrowed there. Later reads would then have other
 * types than they had: a cast or a `!` becomes needless, and a comparison impossible.
 */
export function wouldNarrow(checker: ts.TypeChecker, read: ts.Expression): boolean {
  let path = withNonNull(read);
  while (isMemberAccess(path.parent) && path.parent.expression === path) {
    path = withNonNull(path.parent);
  }
  const { flags } = checker.getTypeAtLocation(path);
  if (flags & (ts.TypeFlags.String | ts.TypeFlags.Number)) return false;
  return isWritten(path) || isInCondition(path);
}

function isInCondition(value: ts.Node): boolean {
  return !!ts.findAncestor(value, (node) => {
    if (ts.isStatement(node)) return "quit";
    const { parent } = node;
    if (ts.isConditionalExpression(parent)) return parent.condition === node;
    if (ts.isBinaryExpression(parent)) {
      return parent.left === node && SHORT_CIRCUITS.has(parent.operatorToken.kind);
    }
    return ts.isIfStatement(parent) || ts.isSwitchStatement(parent) || ts.isWhileStatement(parent);
  });
}
