import ts from "typescript";
import { cachedPer } from "../base/index.ts";

type StatementHolder = ts.BlockLike;

const positionsIn = cachedPer(
  (holder: StatementHolder) => new Map(holder.statements.map((each, index) => [each, index])),
);

/** The block, clause, namespace body or file that lists the statement, if one does. */
export function holderOf({ parent }: ts.Statement): StatementHolder | undefined {
  const holds =
    ts.isBlock(parent) ||
    ts.isCaseOrDefaultClause(parent) ||
    ts.isModuleBlock(parent) ||
    ts.isSourceFile(parent);
  return holds ? parent : undefined;
}

/** The statement that stands `offset` places after this one in its list; before, if negative. */
export function siblingOf(statement: ts.Statement, offset: number): ts.Statement | undefined {
  const holder = holderOf(statement);
  return holder?.statements[(positionsIn(holder).get(statement) ?? 0) + offset];
}

/** The statements that follow this one in its list. */
export function statementsAfter(statement: ts.Statement): Statements {
  const holder = holderOf(statement);
  return holder?.statements.slice((positionsIn(holder).get(statement) ?? 0) + 1) ?? [];
}

/** The statements inside a lone pair of braces, or else the statements themselves. */
export function withoutBraces(statements: Statements): Statements {
  const [only] = statements;
  return statements.length === 1 && only && ts.isBlock(only) ? only.statements : statements;
}

/** Statements, without the braces around them. */
export type Statements = readonly ts.Statement[];

export function isLoop(node: ts.Node): boolean {
  return ts.isIterationStatement(node, false);
}
