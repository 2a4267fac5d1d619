import { isAssignmentKind } from "ts-api-utils";
import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { isCondition, namesIn, withParentheses } from "../../syntax/index.ts";
import { GUARD_NAME } from "../../words/index.ts";

/** Whether `instanceof`, a type guard or an assertion might give a name in a file another type. */
export const mayBeGuarded = cachedWithin((file: ts.SourceFile, text: string): boolean =>
  namesIn(file, text).some((name) => {
    const { parent } = name;
    const isMember = ts.isPropertyAccessExpression(parent) && parent.name === name;
    return isGuarded(isMember ? parent : name);
  }),
);

function isGuarded(value: ts.Node): boolean {
  const { parent } = value;
  if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) {
    return isGuarded(parent);
  }
  if (ts.isBinaryExpression(parent)) {
    return parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
  }
  // A method can narrow its own object, with `this is`.
  const call = ts.isPropertyAccessExpression(parent) ? parent.parent : parent;
  if (!ts.isCallExpression(call) || call.expression === value) return false;
  if (mayNarrow(call)) return true;
  const { expression } = call;
  const callee = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  return ts.isIdentifier(callee) && GUARD_NAME.test(callee.text);
}

/** Any operand counts, since `isText(value) === true` narrows too. */
function mayNarrow(call: ts.CallExpression): boolean {
  const outer = withParentheses(call);
  const { parent } = outer;
  if (ts.isBinaryExpression(parent)) return !isAssignmentKind(parent.operatorToken.kind);
  return (
    isCondition(outer) ||
    ts.isIterationStatement(parent, false) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isCaseClause(parent)
  );
}
