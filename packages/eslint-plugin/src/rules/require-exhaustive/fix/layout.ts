import {
  compilerStops,
  type IfBranching,
  type SwitchBranching,
} from "@typerung/analysis/subjects/branches";
import { canComplete, holderOf, siblingOf } from "@typerung/analysis/syntax";
import ts from "typescript";
import { type Edit, insertAfter, insertAt, insertBefore } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { endWithComments, startWithComments } from "../../../edits/insert-declaration.ts";
import { indentationAt, opensLine, spansLines } from "../../../edits/lines.ts";

/** A new clause or `else`: what opens it, and the lines of its body. */
export interface NewArm {
  readonly head: string;
  readonly body: readonly string[];
}

function onNewLines(file: ts.SourceFile, margin: string, lines: readonly string[]): string {
  return lines.map((line) => styleOf(file).eol + (line && margin + line)).join("");
}

/** Adds lines after all that stands within a pair of braces, comments included. */
export function appendInside(block: ts.Node, margin: string, lines: readonly string[]): Edit[] {
  const file = block.getSourceFile();
  const brace = block.end - 1;
  let start = brace;
  while (/\s/.test(file.text.charAt(start - 1))) start--;
  const text = onNewLines(file, margin, lines);
  if (opensLine(file, brace)) return [insertAt(start, text)];
  const closing = styleOf(file).eol + indentationAt(file, block.getStart());
  return [{ start, end: brace, text: text + closing }];
}

/** The indentation of a switch's clauses. */
export function clauseMargin({ node }: SwitchBranching): string {
  const file = node.getSourceFile();
  const start = node.caseBlock.clauses[0]?.getStart();
  return start !== undefined && opensLine(file, start)
    ? indentationAt(file, start)
    : indentationAt(file, node.getStart()) + styleOf(file).indent;
}

/** Adds clauses at the end of a switch, with a `break` if the last one would fall into them. */
export function appendClauses(
  program: ts.Program,
  branching: SwitchBranching,
  arms: readonly NewArm[],
): Edit[] {
  const { caseBlock } = branching.node;
  const file = caseBlock.getSourceFile();
  const { indent, semicolon } = styleOf(file);
  const margin = clauseMargin(branching);
  const last = caseBlock.clauses.at(-1);
  const bodies = branching.arms.map(({ node }) => blockOf(node));
  const isBraced = bodies.length > 0 && bodies.every(Boolean);
  const isSpaced = branching.arms
    .slice(0, -1)
    .map(({ node }) => /^.*\r?\n\s*\n/.test(file.text.slice(node.end, node.end + 200)));
  const gap = isSpaced.length > 0 && isSpaced.every(Boolean) ? [""] : [];
  const lines = arms.flatMap(({ head, body }) => [
    ...gap,
    isBraced ? `${head} {` : head,
    ...body.map((line) => indent + line),
    ...(isBraced ? ["}"] : []),
  ]);

  const stops = forbidsDeadCode(program) ? compilerStops(program.getTypeChecker()) : undefined;
  if (!last || !canComplete(last.statements, stops)) return appendInside(caseBlock, margin, lines);
  const block = blockOf(last);
  const exit = `break${semicolon}`;
  if (!block || !opensLine(file, block.end - 1)) {
    return appendInside(caseBlock, margin, [indent + exit, ...lines]);
  }
  return [
    ...appendInside(block, indentationAt(file, block.end - 1) + indent, [exit]),
    ...appendInside(caseBlock, margin, lines),
  ];
}

export function forbidsDeadCode(program: ts.Program): boolean {
  return program.getCompilerOptions().allowUnreachableCode === false;
}

function blockOf({ statements }: ts.CaseOrDefaultClause): ts.Block | undefined {
  const [first] = statements;
  return statements.length === 1 && first && ts.isBlock(first) ? first : undefined;
}

/** Adds arms to a chain with no `else`. A head is `if (…)`, or empty for the last `else`. */
export function appendElses(branching: IfBranching, arms: readonly NewArm[]): Edit[] | undefined {
  const { last } = branching;
  const file = last.getSourceFile();
  const { eol, indent, semicolon } = styleOf(file);
  const final = branching.arms.at(-1);
  const then = final?.node.thenStatement;
  if (!then) return undefined;
  const margin = indentationAt(file, last.getStart());
  const previous = branching.arms.at(-2)?.node;
  const elseOpensLine =
    previous?.elseStatement === final.node &&
    spansLines(file, previous.thenStatement.end, final.node.getStart());
  const isOwnStatement = last === final.node && !canComplete(final.body) && !!arms[0]?.head;
  const startsLine = isOwnStatement || elseOpensLine || !ts.isBlock(then);
  const beforeBrace = ts.isBlock(then) && opensLine(file, then.getStart()) ? eol + margin : " ";
  const isTerse =
    !ts.isBlock(then) &&
    !opensLine(file, then.getStart()) &&
    arms.every(({ body }) => body.length === 1 && !body[0]?.startsWith("//")) &&
    (semicolon !== "" || !(then.getText().endsWith(";") || continuesLine(file, last.end)));
  const text = arms.map(({ head, body }, index) => {
    const opening = [index === 0 && isOwnStatement ? "" : "else", head].filter(Boolean).join(" ");
    const lead = (index === 0 ? startsLine : elseOpensLine) ? eol + margin : " ";
    if (isTerse) return `${lead}${opening} ${body.join("")}`;
    const inside = onNewLines(file, margin + indent, body);
    return `${lead}${opening}${beforeBrace}{${inside}${eol}${margin}}`;
  });
  const braces = endsInOpenIf(then) ? [insertBefore(then, "{ "), insertAfter(then, " }")] : [];
  return [...braces, insertAt(startsLine ? endWithComments(last) : last.end, text.join(""))];
}

/** Whether an `else` after the statement would attach to an `if` within it. */
function endsInOpenIf(statement: ts.Statement): boolean {
  if (ts.isIfStatement(statement)) {
    return !statement.elseStatement || endsInOpenIf(statement.elseStatement);
  }
  const hasBody = ts.isIterationStatement(statement, false) || ts.isLabeledStatement(statement);
  return hasBody && endsInOpenIf(statement.statement);
}

/** Puts lines directly below a statement. Only a statement in a list has room for them. */
export function insertLinesAfter(
  statement: ts.Statement,
  lines: readonly string[],
): Edit[] | undefined {
  if (!holderOf(statement)) return undefined;
  const file = statement.getSourceFile();
  const end = endWithComments(statement);
  const margin = indentationAt(file, statement.getStart());
  const text = onNewLines(file, margin, closedBefore(file, end, lines));
  const sharesLine = /^[ \t]*[^\s]/.test(file.text.slice(end, end + 80));
  return [insertAt(end, sharesLine ? text + styleOf(file).eol + margin : text)];
}

/** Puts a guard below a branching. After a blank line it joins the fallback that stands there. */
export function guardBelow(statement: ts.Statement, guard: string): Edit[] | undefined {
  const file = statement.getSourceFile();
  const next = siblingOf(statement, 1);
  const start = next && startWithComments(next);
  const isApart = /^[ \t]*\r?\n\s*\n[ \t]*$/.test(
    file.text.slice(endWithComments(statement), start),
  );
  if (!next || start === undefined || !isApart) return insertLinesAfter(statement, [guard]);
  const newLine = styleOf(file).eol + indentationAt(file, start);
  return [insertAt(start, closedBefore(file, next.getStart(), [guard]).join("") + newLine)];
}

/** Makes lines the start of what a `default` or an `else` does. */
export function prependToFallback(fallback: ts.Node, lines: readonly string[]): Edit[] {
  const file = fallback.getSourceFile();
  const { eol, indent } = styleOf(file);
  const list = (ts.isCaseOrDefaultClause(fallback) && blockOf(fallback)) || fallback;
  const outer = indentationAt(
    file,
    (ts.isStatement(fallback) ? fallback.parent : fallback).getStart(),
  );
  if (!ts.isBlock(list) && !ts.isCaseOrDefaultClause(list)) {
    const start = list.getFullStart();
    const comments = file.text.slice(start, list.getStart()).trim();
    const inside = [...closedBefore(file, list.getStart(), lines), ...(comments ? [comments] : [])];
    const opening = ` {${onNewLines(file, outer + indent, inside)}${eol}${outer}${indent}`;
    return [
      { start, end: list.getStart(), text: opening },
      insertAt(endWithComments(list), `${eol}${outer}}`),
    ];
  }
  const [first] = list.statements;
  if (!first) {
    return ts.isBlock(list)
      ? appendInside(list, outer + indent, lines)
      : [insertAt(endWithComments(list), onNewLines(file, outer + indent, lines))];
  }
  const start = startWithComments(first);
  const closed = closedBefore(file, first.getStart(), lines);
  if (opensLine(file, start)) {
    const newLine = eol + indentationAt(file, start);
    return [insertAt(start, closed.join(newLine) + newLine)];
  }
  const text = `${onNewLines(file, outer + indent, closed)}${eol}${outer}${indent}`;
  const blank = /[ \t]*$/.exec(file.text.slice(first.pos, start))?.[0] ?? "";
  return [{ start: start - blank.length, end: start, text }];
}

function closedBefore(file: ts.SourceFile, offset: number, lines: readonly string[]): string[] {
  const continues = continuesLine(file, offset);
  return lines.map((line, index) =>
    continues && index === lines.length - 1 ? line.replace(/;?$/, ";") : line,
  );
}

/** With no semicolon, code that opens with a bracket would continue the last line. */
function continuesLine(file: ts.SourceFile, offset: number): boolean {
  const scanner = ts.createScanner(
    ts.ScriptTarget.Latest,
    true,
    undefined,
    file.text,
    undefined,
    offset,
  );
  scanner.scan();
  return /^[([`+\-/<]/.test(scanner.getTokenText());
}
