import type { UncheckedOption } from "@typerung/analysis/subjects/outside-data";
import { isMemberAccess, picksOperand, withoutCasts } from "@typerung/analysis/syntax";
import { isAssignmentKind } from "ts-api-utils";
import ts from "typescript";
import { type Edit, insertAt } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { startWithComments } from "../../../edits/insert-declaration.ts";
import { indentationAt } from "../../../edits/lines.ts";
import { stringLiteral } from "../../../edits/literals.ts";
import { unfolded } from "../../../edits/unfold.ts";
import { valueList } from "./value-list.ts";

const MOST_COMPARISONS = 3;

/** Throws on any other value, just before the statement that relies on the option. */
export function guardEdits(
  checker: ts.TypeChecker,
  { option, claim }: UncheckedOption,
): Edit[] | undefined {
  const value = claim.value && withoutCasts(claim.value);
  const hasFallback = value && ts.isBinaryExpression(value) && picksOperand(value);
  const read = hasFallback ? withoutCasts(value.left) : value;
  const statement = read && statementThatRuns(claim.at);
  if (!read || !statement || !isPlainRead(read)) return undefined;
  const isList = [read, claim.at].some((it) =>
    checker.isArrayType(checker.getTypeAtLocation(it).getNonNullableType()),
  );
  if (isList && claim.kind === "typed") return undefined;

  const file = statement.getSourceFile();
  const style = styleOf(file);
  const subject = read.getText();
  const list = valueList(checker, statement, claim.values);
  const choice = /\bchoice\b/.test(subject) ? "allowed" : "choice";
  const tests =
    list.kind === "literal" && claim.values.length <= MOST_COMPARISONS
      ? claim.values.map((it) => `${subject} !== ${stringLiteral(it, style)}`)
      : [`!${list.text}.some((${choice}) => ${choice} === ${subject})`];
  const mayBeAbsent = hasFallback || claim.mayBeAbsent || hasFallbackAround(claim.at);
  const condition = [...(mayBeAbsent ? [`${subject} !== undefined`] : []), ...tests].join(" && ");
  const message = stringLiteral(
    `${option.label} must be one of: ${claim.values.join(", ")}`,
    style,
  );
  const start = startWithComments(statement);
  const lines = [
    `if (${condition}) {`,
    `${style.indent}throw new Error(${message})${style.semicolon}`,
    "}",
    "",
  ];
  return unfolded(file, [insertAt(start, lines.join(style.eol + indentationAt(file, start)))]);
}

function hasFallbackAround(cast: ts.Node): boolean {
  const user = ts.findAncestor(cast.parent, (it) => !ts.isParenthesizedExpression(it));
  return user !== undefined && ts.isBinaryExpression(user) && picksOperand(user);
}

function isPlainRead(read: ts.Expression): boolean {
  let object = read;
  while (isMemberAccess(object)) object = object.expression;
  return ts.isIdentifier(object);
}

/** The statement of a block that always evaluates the node, and declares nothing that it reads. */
function statementThatRuns(node: ts.Node): ts.Statement | undefined {
  for (let inner = node; !ts.isSourceFile(inner); inner = inner.parent) {
    const { parent } = inner;
    if (ts.isStatement(inner)) {
      const isListed = ts.isBlock(parent) || ts.isSourceFile(parent) || ts.isCaseClause(parent);
      return isListed && !ts.isIterationStatement(inner, true) ? inner : undefined;
    }
    const isSkippable =
      ts.isFunctionLike(parent) ||
      ts.isClassElement(parent) ||
      (ts.isConditionalExpression(parent) && parent.condition !== inner) ||
      (ts.isBinaryExpression(parent) &&
        parent.right === inner &&
        !isAssignmentKind(parent.operatorToken.kind)) ||
      (ts.isVariableDeclarationList(parent) && parent.declarations[0] !== inner);
    if (isSkippable) return undefined;
  }
  return undefined;
}
