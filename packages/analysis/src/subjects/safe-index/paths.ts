import ts from "typescript";
import { withNonNull, withoutNonNull } from "../../syntax/index.ts";
import type { Read } from "./safe-index.ts";

/** The steps of a plain path, root first: `this`, `this.rows`. None for any other expression. */
export function plainStepsOf(expression: ts.Expression): ts.Expression[] {
  const steps: ts.Expression[] = [];
  let step = withoutNonNull(expression);
  for (
    ;
    ts.isPropertyAccessExpression(step) && !step.questionDotToken;
    step = withoutNonNull(step.expression)
  ) {
    steps.push(step);
  }
  const isRoot = ts.isIdentifier(step) || step.kind === ts.SyntaxKind.ThisKeyword;
  return isRoot ? [step, ...steps.reverse()] : [];
}

/** Whether two expressions are one plain path, from one variable. */
export function isSamePath(checker: ts.TypeChecker, a: ts.Expression, b: ts.Expression): boolean {
  const [ours, theirs] = [plainStepsOf(a), plainStepsOf(b)];
  if (ours.length === 0 || ours.length !== theirs.length) return false;
  return ours.every((step, index) => {
    const other = theirs[index];
    if (!other || lastNameOf(step) !== lastNameOf(other)) return false;
    return index > 0 || checker.getSymbolAtLocation(step) === checker.getSymbolAtLocation(other);
  });
}

/** The last name in a path. */
export function lastNameOf(step: ts.Expression): string {
  const inner = withoutNonNull(step);
  if (ts.isPropertyAccessExpression(inner)) return inner.name.text;
  return ts.isIdentifier(inner) ? inner.text : "this";
}

/** The array whose `.length` this is. */
export function lengthOwner(expression: ts.Expression): ts.Expression | undefined {
  const inner = withoutNonNull(expression);
  const isLength = ts.isPropertyAccessExpression(inner) && inner.name.text === "length";
  return isLength && !inner.questionDotToken ? inner.expression : undefined;
}

export function integerOf(expression: ts.Expression): number | undefined {
  return ts.isNumericLiteral(expression) && /^\d+$/.test(expression.text)
    ? Number(expression.text)
    : undefined;
}

/** For `xs[xs.length - 2]`, 2. */
export function distanceFromEnd(checker: ts.TypeChecker, read: Read): number | undefined {
  const key = read.argumentExpression;
  if (!ts.isBinaryExpression(key) || key.operatorToken.kind !== ts.SyntaxKind.MinusToken)
    return undefined;
  const owner = lengthOwner(key.left);
  return owner && isSamePath(checker, owner, read.expression)
    ? integerOf(key.right) || undefined
    : undefined;
}

/** Whether two accesses name one element. */
export function isSameElement(checker: ts.TypeChecker, a: Read, b: Read): boolean {
  if (!isSamePath(checker, a.expression, b.expression)) return false;
  const [key, other] = [a.argumentExpression, b.argumentExpression];
  if (ts.isLiteralExpression(key)) return ts.isLiteralExpression(other) && key.text === other.text;
  const distance = distanceFromEnd(checker, a);
  return distance ? distance === distanceFromEnd(checker, b) : isSamePath(checker, key, other);
}

/** Whether the value is called, with the collection that holds it as `this`. */
export function isCalled(read: Read): boolean {
  const use = withNonNull(read);
  const { parent } = use;
  if (ts.isTaggedTemplateExpression(parent)) return parent.tag === use;
  return ts.isCallExpression(parent) && parent.expression === use;
}

/** Whether a node may run later than the code around it in `root`, being in a function or class. */
export function isDeferred(node: ts.Node, root: ts.Node): boolean {
  const defers = (each: ts.Node): boolean => ts.isFunctionLike(each) || ts.isClassLike(each);
  return ts.findAncestor(node, (each) => each === root || defers(each)) !== root;
}

/** The accesses `collection[key]` among some uses of a key. */
export function accessesBy(
  checker: ts.TypeChecker,
  uses: readonly ts.Identifier[],
  collection: ts.Expression,
): Read[] {
  return uses
    .map(({ parent }) => parent)
    .filter(ts.isElementAccessExpression)
    .filter((access) => isSamePath(checker, access.expression, collection));
}
