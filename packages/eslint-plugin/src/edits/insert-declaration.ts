import { leadingComments, siblingOf, trailingComments } from "@typerung/analysis/syntax";
import ts from "typescript";
import { type Edit, insertAt } from "./edit.ts";
import { styleOf } from "./file-style.ts";
import { indentationAt, spansLines } from "./lines.ts";

/** The statement of the file that holds a node. */
export function topLevelStatement(node: ts.Node): ts.Node {
  return ts.findAncestor(node, (ancestor) => ts.isSourceFile(ancestor.parent)) ?? node;
}

/** The first of a function's overloads, between which nothing may be put. */
export function firstOverload(statement: ts.Node): ts.Node {
  if (!ts.isFunctionDeclaration(statement)) return statement;
  const previous = siblingOf(statement, -1);
  const isOverload =
    previous && ts.isFunctionDeclaration(previous) && previous.name?.text === statement.name?.text;
  return isOverload ? firstOverload(previous) : statement;
}

/**
 * Puts a declaration, then a blank line, above a statement and the comments that belong to it.
 * `lines` carry no line ends, and are indented to match the statement.
 */
export function insertAbove(statement: ts.Node, lines: readonly string[]): Edit {
  const file = statement.getSourceFile();
  const start = startWithComments(statement);
  const margin = indentationAt(file, start);
  const { eol } = styleOf(file);
  return insertAt(start, lines.join(eol + margin) + eol + eol + margin);
}

/** Puts a blank line, then a declaration, below a statement and any comment on its last line. */
export function insertBelow(statement: ts.Node, lines: readonly string[]): Edit {
  const file = statement.getSourceFile();
  const end = endWithComments(statement);
  const { eol } = styleOf(file);
  const newLine = eol + indentationAt(file, statement.getStart());
  const closesLine = /^[ \t]*(?:[\r\n]|$)/.test(file.text.slice(end));
  return insertAt(end, eol + newLine + lines.join(newLine) + (closesLine ? "" : newLine));
}

/** The first statement after the file's opening directives (`"use client"`) and imports. */
export function firstAfterImports(file: ts.SourceFile): ts.Statement | undefined {
  return file.statements.find(
    (statement) =>
      !ts.isImportDeclaration(statement) &&
      !ts.isImportEqualsDeclaration(statement) &&
      !(ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression)),
  );
}

/** Where a statement ends, counting the comments on its last line. */
export function endWithComments(statement: ts.Node): number {
  return trailingComments(statement.getSourceFile(), statement.end).at(-1)?.end ?? statement.end;
}

/** Comments that speak for the whole file, and stop working or making sense below code. */
const FILE_HEADER =
  /^\/\/\/\s*<|@ts-(?:no)?check|@jsx|@vitest-environment|@jest-environment|@file\b|@fileoverview|@module\b|@packageDocumentation|@license|copyright|SPDX-|^\/\*!|^\/\*\s*(?:eslint|global)(?:-disable|-env|s)?[\s*]|^\/[/*]\s*oxlint-disable(?!-)/i;

/** A `#!` line, as ESLint rewrites it for the parser. */
const SHEBANG = /^\/\/\s*\/\w/;

/** Comments that act on the next code, however many blank lines come between. */
const BINDS_TO_NEXT = /^\/\*\*|@ts-(?:ignore|expect-error)|-ignore\b|[#@]__[A-Z_]+__/;

/** Where a statement starts, counting the comments about it but not the file's header. */
export function startWithComments(statement: ts.Node): number {
  const file = statement.getSourceFile();
  const opensFile = statement.pos === 0;
  let start = statement.getStart();
  for (const comment of leadingComments(statement).reverse()) {
    if (opensFile && FILE_HEADER.test(comment.text)) break;
    if (comment.pos === 0 && SHEBANG.test(comment.text)) break;
    const isDetached = /\n\s*\n/.test(file.text.slice(comment.end, start));
    const isNearest = !spansLines(file, start, statement.getStart());
    const binds = isNearest && BINDS_TO_NEXT.test(comment.text);
    if (isDetached && (!binds || (opensFile && comment.text.startsWith("/**")))) break;
    start = comment.pos;
  }
  return start;
}
