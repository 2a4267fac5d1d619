import ts from "typescript";
import { firstFrom } from "../base/index.ts";
import {
  isAssigned,
  isMemberAccess,
  isSameValue,
  type MemberAccess,
  namesIn,
  walk,
  withoutParentheses,
} from "../syntax/index.ts";
import { referentOf, resolveAlias } from "../types/index.ts";

/** `a.b!.c`, `a.b!`, `a.b` and `a`, for the first of them. */
export function stepsOf(expression: ts.Expression): ts.Expression[] {
  const steps = [expression];
  for (let step = expression; isMemberAccess(step) || ts.isNonNullExpression(step);) {
    step = withoutParentheses(step.expression);
    steps.push(step);
  }
  return steps;
}

/** Whether the compiler follows the expression from test to test, as it does `a.b[0]`. */
export function isNarrowable(checker: ts.TypeChecker, expression: ts.Expression): boolean {
  return stepsOf(expression).every((step) => {
    if (ts.isOptionalChain(step)) return false;
    if (ts.isElementAccessExpression(step)) return isFixedKey(checker, step.argumentExpression);
    return (
      ts.isPropertyAccessExpression(step) ||
      ts.isIdentifier(step) ||
      step.kind === ts.SyntaxKind.ThisKeyword
    );
  });
}

function isFixedKey(checker: ts.TypeChecker, key: ts.Expression): boolean {
  if (ts.isStringLiteralLike(key) || ts.isNumericLiteral(key)) return true;
  const declaration = ts.isIdentifier(key) && checker.getSymbolAtLocation(key)?.valueDeclaration;
  if (!declaration) return false;
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return true;
  return ts.isParameter(declaration) && !mentionsOf(key, declaration.parent).some(isAssigned);
}

/** Whether evaluating the expression once more could be noticed: it holds a call, or a getter does. */
export function runsCode(checker: ts.TypeChecker, expression: ts.Expression, depth = 0): boolean {
  let runs = depth > 3;
  walk(expression, (node) => {
    if (runs || ts.isTypeNode(node)) return false;
    runs =
      ts.isCallLikeExpression(node) ||
      ts.isAwaitExpression(node) ||
      ts.isYieldExpression(node) ||
      ((isMemberAccess(node) || ts.isIdentifier(node)) && isAssigned(node)) ||
      (isMemberAccess(node) && gettersOf(checker, node).some(isBusy));
    return true;
  });
  return runs;

  function isBusy({ body }: ts.GetAccessorDeclaration): boolean {
    const [first] = body?.statements ?? [];
    const result = first && ts.isReturnStatement(first) ? first.expression : undefined;
    return !result || runsCode(checker, result, depth + 1);
  }
}

function gettersOf(checker: ts.TypeChecker, access: MemberAccess): ts.GetAccessorDeclaration[] {
  const symbol = propertyOf(checker, access);
  return symbol?.declarations?.filter(ts.isGetAccessorDeclaration) ?? [];
}

function propertyOf(checker: ts.TypeChecker, access: MemberAccess): ts.Symbol | undefined {
  if (ts.isPropertyAccessExpression(access)) return checker.getSymbolAtLocation(access);
  const name = keyByType(checker, access);
  const owner = checker.getApparentType(checker.getTypeAtLocation(access.expression));
  return name === undefined ? undefined : owner.getProperty(name);
}

/** The name of the property that is read, if the code fixes it. */
export function keyByType(checker: ts.TypeChecker, access: MemberAccess): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  const key = checker.getTypeAtLocation(access.argumentExpression);
  return key.isStringLiteral() || key.isNumberLiteral() ? String(key.value) : undefined;
}

/** The type of a variable or property before any narrowing. */
export function declaredTypeOf(checker: ts.TypeChecker, reference: ts.Expression): ts.Type {
  const symbol = isMemberAccess(reference)
    ? propertyOf(checker, reference)
    : ts.isIdentifier(reference) && referentOf(checker, reference);
  if (symbol) return checker.getTypeOfSymbol(resolveAlias(checker, symbol));
  const owner = isMemberAccess(reference) && checker.getTypeAtLocation(reference.expression);
  const element = owner && (owner.getNumberIndexType() ?? owner.getStringIndexType());
  return element || checker.getTypeAtLocation(reference);
}

/** The first `most` expressions within a stretch of the file that are written like this one. */
export function mentionsOf(
  reference: ts.Expression,
  { pos, end }: ts.TextRange,
  most = Infinity,
): ts.Expression[] {
  const steps = stepsOf(reference);
  const height = steps.findIndex(
    (step) => ts.isIdentifier(step) || ts.isPropertyAccessExpression(step),
  );
  const named = steps[height];
  if (!named) return [];
  const text = ts.isPropertyAccessExpression(named) ? named.name.text : named.getText();
  const names = namesIn(reference.getSourceFile(), text);
  const mentions: ts.Expression[] = [];
  for (let index = firstFrom(names, pos); mentions.length < most; index++) {
    const name = names[index];
    if (!name || name.pos >= end) break;
    let node = expressionEndingIn(name);
    for (let step = 0; step < height; step++) node = node?.parent;
    if (node && ts.isExpression(node) && isSameValue(node, reference)) mentions.push(node);
  }
  return mentions;
}

/** The variable or `a.b` whose last token is this name. A declaration's own name is neither. */
export function expressionEndingIn(name: ts.Node): ts.Node | undefined {
  const { parent } = name;
  if (!("name" in parent) || parent.name !== name) return name;
  if (ts.isShorthandPropertyAssignment(parent)) return name;
  return ts.isPropertyAccessExpression(parent) ? parent : undefined;
}

/** The function that a node runs in, or else its file. */
export function scopeOf(node: ts.Node): ts.Node {
  return ts.findAncestor(node.parent, ts.isFunctionLike) ?? node.getSourceFile();
}

/** The stretch from an offset to the end of the function that holds `node`. */
export function restOfScope(node: ts.Node, pos = node.end): ts.TextRange {
  return { pos, end: scopeOf(node).end };
}

/** Whether the variable that a reference starts with is the same one at another place. */
export function meansSameAt(
  checker: ts.TypeChecker,
  reference: ts.Expression,
  place: ts.Node,
): boolean {
  const { Alias, Value } = ts.SymbolFlags;
  let isSame = true;
  walk(reference, (node) => {
    if (!ts.isIdentifier(node) || ("name" in node.parent && node.parent.name === node)) return;
    const at = (location: ts.Node): ts.Symbol | undefined =>
      checker.resolveName(node.text, location, Value | Alias, false);
    isSame &&= at(node) === at(place);
  });
  return isSame;
}
