import type { Statements } from "@typerung/analysis/branches/branching";
import { siblingOf } from "@typerung/analysis/branches/statement-lists";
import { withoutParentheses } from "@typerung/analysis/syntax/parentheses";
import ts from "typescript";
import type { Action } from "./dispatch.ts";

const ASSIGNMENTS = new Set(["=", "+=", "-=", "*=", "/=", "|=", "&=", "^="]);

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

/** Reads statements as one action. At the end of a function, a bare `return` is no jump. */
export function readAction(statements: Statements, isTail: boolean): Action | undefined {
  const last = statements.at(-1);
  const jump = last && jumpOf(last);
  const exit = isTail && jump === "return" ? undefined : jump;
  const [only, ...more] = jump ? statements.slice(0, -1) : statements;
  if (more.length > 0) return undefined;
  if (!only) return { form: "nothing", exit };
  if (ts.isThrowStatement(only)) return { form: "throw", expression: only.expression };
  if (ts.isReturnStatement(only) && only.expression) {
    return { form: "return", expression: only.expression };
  }
  if (!ts.isExpressionStatement(only)) return undefined;
  const { expression } = only;
  if (ts.isBinaryExpression(expression)) {
    const isAssignment =
      ASSIGNMENTS.has(expression.operatorToken.getText()) &&
      !ts.isObjectLiteralExpression(expression.left) &&
      !ts.isArrayLiteralExpression(expression.left);
    if (!isAssignment) return undefined;
    return { form: "assign", expression: expression.right, assignment: expression, exit };
  }
  let inner = withoutParentheses(expression);
  if (ts.isAwaitExpression(inner) || ts.isVoidExpression(inner)) inner = inner.expression;
  return ts.isCallExpression(inner) ? { form: "call", expression, exit } : undefined;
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

function jumpOf(statement: ts.Statement): Action["exit"] {
  if (ts.isReturnStatement(statement) && !statement.expression) return "return";
  return ts.isContinueStatement(statement) && !statement.label ? "continue" : undefined;
}
