import ts from "typescript";
import { hidesAbsence } from "../../types/index.ts";
import { plainStepsOf } from "./paths.ts";

/** The statement of a block or file that holds a test. */
export function statementAround(test: ts.Node): ts.Statement | undefined {
  return ts.findAncestor(
    test,
    (node): node is ts.Statement =>
      ts.isStatement(node) && (ts.isBlock(node.parent) || ts.isSourceFile(node.parent)),
  );
}

/** Whether the element can be read just before the statement, with nothing skipped or thrown. */
export function canReadBefore(
  checker: ts.TypeChecker,
  statement: ts.Statement,
  test: ts.Expression,
  operands: readonly ts.Expression[],
): boolean {
  let opensStatement = true;
  for (let node: ts.Node = test; node !== statement; node = node.parent) {
    const { parent } = node;
    if (
      ts.isIterationStatement(parent, false) ||
      ts.isFunctionLike(parent) ||
      ts.isClassLike(parent) ||
      ts.isCaseOrDefaultClause(parent) ||
      ts.isModuleBlock(parent)
    )
      return false;
    if (ts.isVariableDeclarationList(parent) && parent.declarations[0] !== node) return false;
    if (
      ts.isBinaryExpression(parent) &&
      parent.right === node &&
      parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken
    )
      opensStatement = false;
    if (ts.isConditionalExpression(parent) && parent.condition !== node) opensStatement = false;
    if (ts.isIfStatement(parent) && parent.expression !== node) opensStatement = false;
    if (ts.isCallExpression(parent) && ts.isOptionalChain(parent)) opensStatement = false;
  }
  if (opensStatement) return true;
  // An earlier test may be what makes the read safe, unless the declared types do without it.
  return operands.flatMap(plainStepsOf).every((step) => {
    if (step.kind === ts.SyntaxKind.ThisKeyword) return true;
    const symbol = checker.getSymbolAtLocation(step);
    const declared = symbol && checker.getTypeOfSymbol(symbol);
    return (
      !hidesAbsence(checker) &&
      declared === checker.getTypeAtLocation(step) &&
      !declared.isUnion() &&
      !isMentionedBefore(statement, test, step)
    );
  });
}

/** As in `list && list.length > 0`, where the author does not trust the type. */
function isMentionedBefore(
  statement: ts.Statement,
  test: ts.Expression,
  step: ts.Expression,
): boolean {
  const earlier = statement.getSourceFile().text.slice(statement.getStart(), test.getStart());
  return earlier.split(/[^\w$#.]+/).includes(step.getText());
}
