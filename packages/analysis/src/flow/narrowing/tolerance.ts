import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { withParentheses } from "../../syntax/index.ts";

const EQUALITIES = new Set([
  ts.SyntaxKind.EqualsEqualsEqualsToken,
  ts.SyntaxKind.EqualsEqualsToken,
  ts.SyntaxKind.ExclamationEqualsEqualsToken,
  ts.SyntaxKind.ExclamationEqualsToken,
]);

/** Whether control flow has given an expression a narrower type than `wide`. */
function isNarrowed(checker: ts.TypeChecker, use: ts.Node, wide: ts.Type): boolean {
  const actual = checker.getTypeAtLocation(use);
  if (wide.flags & ts.TypeFlags.Any) return !(actual.flags & ts.TypeFlags.Any);
  return actual !== wide && !checker.isTypeAssignableTo(wide, actual);
}

/** Whether the code around an expression would compile as it does if that had the type `wide`. */
export function tolerates(checker: ts.TypeChecker, use: ts.Expression, wide: ts.Type): boolean {
  if (!isNarrowed(checker, use, wide)) return true;
  const outer = withParentheses(use);
  const { parent } = outer;
  if (ts.isTypeOfExpression(parent)) return true;
  if (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent)) {
    return unionConstituents(wide).every((part) => !(part.flags & ts.TypeFlags.ESSymbolLike));
  }
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.kind;
    if (EQUALITIES.has(operator)) return !startsBranch(parent);
    const isNumber = checker.isTypeAssignableTo(wide, checker.getNumberType());
    if (isNumber && /^(?:[-+*/%]|\*\*|[<>]=?)$/.test(parent.operatorToken.getText())) return true;
    if (operator === ts.SyntaxKind.PlusToken) {
      const other = parent.left === outer ? parent.right : parent.left;
      return checker.isTypeAssignableTo(checker.getTypeAtLocation(other), checker.getStringType());
    }
  }
  if (ts.isPropertyAccessExpression(parent)) {
    const owner = checker.getApparentType(wide);
    const property = checker.getPropertyOfType(owner, parent.name.text);
    return !!property && tolerates(checker, parent, checker.getTypeOfSymbol(property));
  }
  const expected = checker.getContextualType(outer);
  return !!expected && checker.isTypeAssignableTo(wide, expected);
}

/** An if-chain is complete or not according to the type of what it tests. */
function startsBranch(test: ts.Expression): boolean {
  const user = ts.findAncestor(
    test,
    (node) => !ts.isBinaryExpression(node) && !ts.isParenthesizedExpression(node),
  );
  return !!user && ts.isIfStatement(user);
}
