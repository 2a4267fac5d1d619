import {
  siblingOf,
  type Statements,
  statementsAfter,
  withoutParentheses,
} from "@typerung/analysis/syntax";
import ts from "typescript";
import type { Action } from "./dispatch.ts";

/** An arm's statements without braces, and without the `break` that closes a case. */
export function ownStatements(body: Statements, inSwitch: boolean): Statements {
  const [first, second] = body;
  const isBracedThenBreak =
    body.length === 2 && first && ts.isBlock(first) && second && isPlainBreak(second);
  const statements = inSwitch && isBracedThenBreak ? first.statements : body;
  const last = statements.at(-1);
  return inSwitch && last && isPlainBreak(last) ? statements.slice(0, -1) : statements;
}

export function isPlainBreak(node: ts.Node): boolean {
  return ts.isBreakStatement(node) && !node.label;
}

/** Reads statements as one action. At the end of a function, a bare `return` is a `break`. */
export function readAction(statements: Statements, isTail: boolean): Action | undefined {
  const last = statements.at(-1);
  const onlyLeaves = isTail && last && ts.isReturnStatement(last) && !last.expression;
  const [only, ...more] = onlyLeaves ? statements.slice(0, -1) : statements;
  if (more.length > 0) return undefined;
  if (!only) return { form: "nothing" };
  if (ts.isReturnStatement(only)) return only.expression && actionOn("return", only.expression);
  if (!ts.isExpressionStatement(only)) return undefined;
  const { expression } = only;
  if (ts.isBinaryExpression(expression)) {
    const { left, operatorToken, right } = expression;
    const assigns = operatorToken.kind === ts.SyntaxKind.EqualsToken && ts.isIdentifier(left);
    return assigns ? { ...actionOn("assign", right), target: left } : undefined;
  }
  const action = actionOn("call", expression);
  return action.value && ts.isCallExpression(action.value) ? action : undefined;
}

function actionOn(form: Action["form"], expression: ts.Expression): Action {
  const inner = withoutParentheses(expression);
  const isAwaited = ts.isAwaitExpression(inner);
  return { form, isAwaited, value: isAwaited ? withoutParentheses(inner.expression) : inner };
}

/** Whether running off the end of a statement is running off the end of its function. */
export function endsFunction(statement: ts.Statement): boolean {
  let inner = statement;
  while (!siblingOf(inner, 1)) {
    const parent = ts.isCatchClause(inner.parent) ? inner.parent.parent : inner.parent;
    if (ts.isFunctionLike(parent)) return true;
    if (ts.isTryStatement(parent) && parent.finallyBlock === inner) return false;
    if (!ts.isBlock(parent) && !ts.isIfStatement(parent) && !ts.isTryStatement(parent)) break;
    inner = parent;
  }
  return false;
}

/** Whether the statement is `x satisfies never`, which does nothing at run time. */
export function isNeverCheck(statement: ts.Statement): boolean {
  if (!ts.isExpressionStatement(statement)) return false;
  let check = withoutParentheses(statement.expression);
  if (ts.isVoidExpression(check)) check = withoutParentheses(check.expression);
  return (
    ts.isSatisfiesExpression(check) &&
    check.type.kind === ts.SyntaxKind.NeverKeyword &&
    !withoutParentheses(check.expression).getText().includes("(")
  );
}

/** The statements of the same function that stand below one, at its depth or further out. */
export function codeAfter(statement: ts.Statement): ts.Statement[] {
  const lists: Statements[] = [];
  let inner: ts.Node = statement;
  for (; !ts.isFunctionLike(inner) && !ts.isSourceFile(inner); inner = inner.parent) {
    if (ts.isStatement(inner)) lists.push(statementsAfter(inner));
  }
  return lists.flat().filter((each) => !ts.isFunctionDeclaration(each));
}
