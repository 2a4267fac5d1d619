import {
  assertsPresence,
  type EnvRead,
  type UncheckedUse,
} from "@typerung/analysis/subjects/outside-data";
import { commentsBetween, holderOf, withoutParentheses } from "@typerung/analysis/syntax";
import ts from "typescript";
import { type Edit, insertAt, replace } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { endWithComments, startWithComments } from "../../../edits/insert-declaration.ts";
import { indentationAt, opensLine } from "../../../edits/lines.ts";
import { stringLiteral } from "../../../edits/literals.ts";
import type { Suggestion } from "../../../rule/finding.ts";
import type { Subject } from "../../../rule/subject.ts";

/** Writes out the check that a `!`, an `as string` or a conversion to a number skips. */
export function checkSuggestion(
  { program, file }: Subject,
  { name }: EnvRead,
  use: UncheckedUse,
): Suggestion<"addCheck"> | undefined {
  const statement = unconditionalStatementOf(use.at);
  if (name === undefined || !statement || !opensLine(file, statement.getStart())) return undefined;
  const style = styleOf(file);
  const fault = use.kind === "number" ? "not a number" : "not set";
  const failure = `throw new Error(${stringLiteral(`${name} is ${fault}`, style)})${style.semicolon}`;
  const newLine = style.eol + indentationAt(file, statement.getStart());
  let edits: Edit[];

  if (use.kind === "number") {
    const { parent } = use.at;
    const end = endWithComments(statement);
    const closesLine = end === file.end || /[\r\n]/.test(file.text.charAt(end));
    if (!ts.isVariableDeclaration(parent) || !closesLine) return undefined;
    edits = [insertAt(end, `${newLine}if (Number.isNaN(${parent.name.getText()})) ${failure}`)];
  } else {
    const { at, value } = use;
    const isDirect =
      "expression" in at && withoutParentheses(at.expression as ts.Expression) === value;
    const hasComments = commentsBetween(file, at.getStart(), at.end).length > 0;
    if (!isDirect || hasComments || !assertsPresence(program, at)) return undefined;
    // An exported constant may have had its declared type from the cast.
    if (program.getCompilerOptions().isolatedDeclarations && ts.isSourceFile(statement.parent))
      return;
    const check = `if (!${value.getText()}) ${failure}`;
    edits = [insertAt(startWithComments(statement), check + newLine), replace(at, value.getText())];
  }
  return { messageId: "addCheck", data: { fault }, edits };
}

/** The statement that evaluates the node whenever it runs, if a check can go beside that. */
function unconditionalStatementOf(node: ts.Node): ts.Statement | undefined {
  const stop = ts.findAncestor(
    node.parent,
    (each) =>
      ts.isStatement(each) ||
      ts.isFunctionLike(each) ||
      ts.isClassElement(each) ||
      ts.isConditionalExpression(each) ||
      (ts.isBinaryExpression(each) && /^(?:&&|\|\||\?\?)/.test(each.operatorToken.getText())),
  );
  if (!stop || !ts.isStatement(stop) || !holderOf(stop)) return undefined;
  const runsOnce =
    (ts.isVariableStatement(stop) && stop.declarationList.declarations.length === 1) ||
    ts.isExpressionStatement(stop) ||
    ts.isReturnStatement(stop) ||
    ts.isExportAssignment(stop);
  return runsOnce ? stop : undefined;
}
