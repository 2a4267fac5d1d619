import ts from "typescript";
import { DEEPEST_SYNTAX } from "../base/index.ts";
import { withoutParentheses } from "./parentheses.ts";
import type { Statements } from "./statement-lists.ts";
import { walk } from "./walk.ts";

/** Says that control never passes a statement, where syntax alone would say that it can. */
export type Stops = (statement: ts.ExpressionStatement | ts.SwitchStatement) => boolean;

/**
 * Whether control can run off the end of some statements. It cannot when every path returns,
 * throws, or jumps out with `break` or `continue`.
 */
export function canComplete(statements: Statements, stops: Stops = () => false): boolean {
  const all = (list: Statements, depth: number): boolean =>
    !list.some(isJump) && list.every((statement) => one(statement, depth + 1));

  function one(statement: ts.Statement, depth: number): boolean {
    if (depth > DEEPEST_SYNTAX) return true;

    if (ts.isBlock(statement)) return all(statement.statements, depth);
    if (ts.isExpressionStatement(statement)) return !stops(statement);
    if (ts.isIfStatement(statement)) {
      let link: ts.Statement | undefined = statement;
      for (; link && ts.isIfStatement(link); link = link.elseStatement) {
        if (all([link.thenStatement], depth)) return true;
      }
      return !link || all([link], depth);
    }
    if (ts.isTryStatement(statement)) {
      const { tryBlock, catchClause, finallyBlock } = statement;
      const passes = all([tryBlock], depth) || (!!catchClause && all([catchClause.block], depth));
      return passes && (!finallyBlock || all([finallyBlock], depth));
    }
    if (ts.isSwitchStatement(statement)) {
      const { clauses } = statement.caseBlock;
      if (isBrokenOutOf(statement) || all(clauses.at(-1)?.statements ?? [], depth)) return true;
      return !clauses.some(ts.isDefaultClause) && !stops(statement);
    }
    if (ts.isLabeledStatement(statement)) {
      return all([statement.statement], depth) || isBrokenOutOf(statement);
    }
    return !isEndlessLoop(statement) || isBrokenOutOf(statement);
  }

  return all(statements, 0);
}

/** Whether the statement is a `return`, `throw`, `break` or `continue`. */
function isJump(statement: ts.Statement): boolean {
  return (
    ts.isReturnStatement(statement) ||
    ts.isThrowStatement(statement) ||
    ts.isBreakOrContinueStatement(statement)
  );
}

/** Whether some `break` leads to the end of this switch, loop or labelled statement. */
export function isBrokenOutOf(target: ts.Statement): boolean {
  const label = ts.isLabeledStatement(target) ? target.label.text : undefined;
  let found = false;
  walk(target, (node) => {
    if (found || ts.isFunctionLike(node) || ts.isExpression(node)) return false;
    if (ts.isBreakStatement(node)) found = node.label?.text === label;
    const catchesBreaks = ts.isSwitchStatement(node) || ts.isIterationStatement(node, false);
    return node === target || label !== undefined || !catchesBreaks;
  });
  return found;
}

function isEndlessLoop(statement: ts.Statement): boolean {
  const isTrue = (condition: ts.Expression): boolean =>
    withoutParentheses(condition).kind === ts.SyntaxKind.TrueKeyword;
  if (ts.isForStatement(statement)) return !statement.condition || isTrue(statement.condition);
  return (
    (ts.isWhileStatement(statement) || ts.isDoStatement(statement)) && isTrue(statement.expression)
  );
}

/** Whether some `return` among the statements, nested functions aside, gives a value. */
export function returnsValue(body: Statements): boolean {
  let found = false;
  for (const statement of body) {
    walk(statement, (node) => {
      found ||= ts.isReturnStatement(node) && !!node.expression;
      return !found && !ts.isFunctionLike(node) && !ts.isExpression(node);
    });
  }
  return found;
}
