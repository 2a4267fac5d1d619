import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import ts from "typescript";
import { isMemberAccess, isWritten, unwrapped, wrapped } from "../../syntax/index.ts";
import { declarationsRead } from "../../types/index.ts";
import type { Suspect } from "./blame.ts";
import { type Builds, plainTypeOf } from "./builds.ts";
import { isHelper } from "./helper.ts";

/** A place to check for a missing element, by the form that keeps its meaning. */
export type Assertion =
  | { readonly kind: "value"; readonly at: ts.Expression }
  /** `handlers[key](…)`, whose `this` is the collection. */
  | {
      readonly kind: "method";
      readonly at: ts.Expression;
      readonly call: ts.CallExpression;
      readonly receiver: ts.Expression;
    }
  /** `totals[key] += n`, or `totals[key]++` as a statement. */
  | {
      readonly kind: "update";
      readonly at: ts.Expression;
      readonly update: ts.BinaryExpression | ts.PrefixUnaryExpression | ts.PostfixUnaryExpression;
    }
  /** `const [row] = rows`, where `at` is `row`. */
  | { readonly kind: "first"; readonly at: ts.BindingElement; readonly list: ts.Expression };

/** How a call can be put around a suspect, if it can. */
export function formOf(builds: Builds, at: Suspect): Assertion | undefined {
  if (ts.isBindingElement(at)) return firstOf(builds, at);
  // The flag adds `undefined` to the constraint of a `T[K]`, which is also what the helper returns.
  if (plainTypeOf(builds, at).flags & ts.TypeFlags.IndexedAccess) return undefined;
  const outer = wrapped(at);
  const { parent } = outer;
  if (isWritten(at)) return updateOf(builds, at, parent);
  if (isJsxTag(at) || ts.findAncestor(at, ts.isTypeQueryNode)) return undefined;
  if (!isMemberAccess(at)) return { kind: "value", at };
  if (ts.isTaggedTemplateExpression(parent)) return undefined;
  if (!ts.isCallExpression(parent) || parent.expression !== outer) return { kind: "value", at };
  // Without that option, `call` takes anything and returns `any`.
  const keepsTypes =
    isStrictCompilerOptionEnabled(builds.plain.getCompilerOptions(), "strictBindCallApply") &&
    plainTypeOf(builds, at)
      .getCallSignatures()
      .every((signature, index) => index === 0 && !signature.typeParameters);
  return keepsTypes && isRepeatable(builds, at.expression)
    ? { kind: "method", at, call: parent, receiver: at.expression }
    : undefined;
}

function isJsxTag(value: ts.Node): boolean {
  const { parent } = value;
  if (ts.isPropertyAccessExpression(parent)) return isJsxTag(parent);
  return ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent);
}

function updateOf(builds: Builds, at: ts.Expression, update: ts.Node): Assertion | undefined {
  if (!isRepeatable(builds, at)) return undefined;
  if (ts.isBinaryExpression(update)) return { kind: "update", at, update };
  const isCount = ts.isPrefixUnaryExpression(update) || ts.isPostfixUnaryExpression(update);
  const isNumber = (plainTypeOf(builds, at).flags & ts.TypeFlags.NumberLike) !== 0;
  return isCount && isNumber && ts.isExpressionStatement(update.parent)
    ? { kind: "update", at, update }
    : undefined;
}

function firstOf(builds: Builds, at: ts.BindingElement): Assertion | undefined {
  const { parent: pattern } = at;
  const { initializer: list, type } = ts.isVariableDeclaration(pattern.parent)
    ? pattern.parent
    : {};
  const isOnly = ts.isArrayBindingPattern(pattern) && pattern.elements.length === 1;
  // A comment inside the brackets would have to move.
  const isBare = !at.initializer && !at.dotDotDotToken && !/\/[/*]/.test(pattern.getText());
  if (!list || type || !isOnly || !isBare) return undefined;
  // Any other iterable has no `[0]`.
  const isArray = builds.plain.getTypeChecker().isArrayLikeType(plainTypeOf(builds, list));
  return isArray ? { kind: "first", at, list } : undefined;
}

/** Whether writing an expression out a second time has no effect, and gives the same value. */
function isRepeatable(builds: Builds, expression: ts.Expression): boolean {
  const inner = unwrapped(expression);
  if (ts.isIdentifier(inner) || ts.isLiteralExpression(inner)) return true;
  if (ts.isBinaryExpression(inner)) {
    const isArithmetic = /^[-+*/%]$/.test(inner.operatorToken.getText());
    return isArithmetic && isRepeatable(builds, inner.left) && isRepeatable(builds, inner.right);
  }
  const checker = builds.checked.getTypeChecker();
  if (ts.isCallExpression(inner)) {
    return (
      declarationsRead(checker, inner.expression).some(isHelper) &&
      inner.arguments.every((argument) => isRepeatable(builds, argument))
    );
  }
  if (!isMemberAccess(inner)) return inner.kind === ts.SyntaxKind.ThisKeyword;
  const member = ts.isElementAccessExpression(inner) ? inner.argumentExpression : inner.name;
  const { flags = 0 } = checker.getSymbolAtLocation(member) ?? {};
  return (
    !(flags & ts.SymbolFlags.Accessor) &&
    isRepeatable(builds, inner.expression) &&
    (!ts.isElementAccessExpression(inner) || isRepeatable(builds, inner.argumentExpression))
  );
}
