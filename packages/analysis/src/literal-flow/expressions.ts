import { isAssignmentKind } from "ts-api-utils";
import ts from "typescript";
import { resolveAlias } from "../project/declarations.ts";
import type { Name } from "../syntax/file-index.ts";

const { SyntaxKind } = ts;

/** The expression inside any parentheses, `!`, `satisfies` and `as const`. */
export function unwrapped(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The expression together with what `unwrapped` would take off. */
export function wrapped(expression: ts.Expression): ts.Expression {
  let outer = expression;
  while (isWrapper(outer.parent)) outer = outer.parent;
  return outer;
}

function isWrapper(node: ts.Node): node is ts.Expression & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    (ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type))
  );
}

/** Whether the operator is `===`, `!==`, `==` or `!=`. */
export function testsEquality({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind >= SyntaxKind.EqualsEqualsToken && kind <= SyntaxKind.ExclamationEqualsEqualsToken;
}

/** Whether the operator is `||` or `??`, which yield one operand or the other. */
export function picksOperand({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind === SyntaxKind.BarBarToken || kind === SyntaxKind.QuestionQuestionToken;
}

/** Whether the operator stores its right operand as it is: `=`, `||=`, `&&=` or `??=`. */
export function storesOperand({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return (
    kind === SyntaxKind.EqualsToken ||
    (kind >= SyntaxKind.BarBarEqualsToken && kind <= SyntaxKind.QuestionQuestionEqualsToken)
  );
}

/** The expressions that one can evaluate to, through ternaries, `||` and `??`. */
export function outcomesOf(expression: ts.Expression): ts.Expression[] {
  const outcomes: ts.Expression[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = unwrapped(next);
    if (ts.isConditionalExpression(inner)) pending.push(inner.whenFalse, inner.whenTrue);
    else if (ts.isBinaryExpression(inner) && picksOperand(inner)) {
      pending.push(inner.right, inner.left);
    } else outcomes.push(inner);
  }
  return outcomes;
}

/** Whether the expression is assigned to, counted up or down, or deleted. */
export function isWritten(expression: ts.Expression): boolean {
  let target: ts.Node = wrapped(expression);
  const { parent } = target;
  if (ts.isDeleteExpression(parent) || ts.isPostfixUnaryExpression(parent)) return true;
  if (ts.isPrefixUnaryExpression(parent)) {
    return [SyntaxKind.PlusPlusToken, SyntaxKind.MinusMinusToken].includes(parent.operator);
  }
  while (isPatternPart(target.parent)) target = target.parent;
  const user = target.parent;
  if (ts.isForOfStatement(user) || ts.isForInStatement(user)) return user.initializer === target;
  return (
    ts.isBinaryExpression(user) && user.left === target && isAssignmentKind(user.operatorToken.kind)
  );
}

function isPatternPart(node: ts.Node): boolean {
  return (
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isShorthandPropertyAssignment(node) ||
    ts.isSpreadAssignment(node) ||
    ts.isSpreadElement(node)
  );
}

/** What `target = value` or its like stores in the target. */
export function valueStoredIn(target: ts.Expression): ts.Expression | undefined {
  const outer = wrapped(target);
  const { parent } = outer;
  const stores = ts.isBinaryExpression(parent) && parent.left === outer && storesOperand(parent);
  return stores ? parent.right : undefined;
}

/** The expression that a name ends: `a.b` for its `b`, `a["b"]` for its `"b"`, or else itself. */
export function accessEndingIn(name: Name): ts.Expression {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) return parent;
  const isKey = ts.isElementAccessExpression(parent) && parent.argumentExpression === name;
  return isKey && ts.isStringLiteralLike(name) ? parent : name;
}

/** The name that ends `a`, `x.a` or `x["a"]`. */
export function lastName(expression: ts.Expression): Name | undefined {
  const inner = unwrapped(expression);
  if (ts.isPropertyAccessExpression(inner)) return inner.name;
  if (ts.isIdentifier(inner)) return inner;
  const key = ts.isElementAccessExpression(inner) ? inner.argumentExpression : undefined;
  return key && ts.isStringLiteralLike(key) ? key : undefined;
}

/** The text of a member's name, unless it is computed. */
export function keyText(name: ts.Node | undefined): string | undefined {
  const isPlain =
    name && (ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name));
  return isPlain ? name.text : undefined;
}

/** The declarations of the variable or property that an expression reads. */
export function declarationsRead(
  checker: ts.TypeChecker,
  expression: ts.Expression,
): ts.Declaration[] {
  const name = lastName(expression);
  if (!name) return [];
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  if (!symbol) return [];
  return checker.getRootSymbols(resolveAlias(checker, symbol)).flatMap((root) => {
    // A variable can share its name with a type.
    return root.valueDeclaration ?? [];
  });
}

/** Whether a name only passes a declaration from one module to another. */
export function isModuleLink({ parent }: Name): boolean {
  return (
    ts.isImportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isImportEqualsDeclaration(parent) ||
    ts.isExportSpecifier(parent) ||
    (ts.isExportAssignment(parent) && !parent.isExportEquals)
  );
}
