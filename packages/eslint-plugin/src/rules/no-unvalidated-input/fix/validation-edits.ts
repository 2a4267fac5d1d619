import type { TrustedData } from "@typerung/analysis/subjects/outside-data";
import { commentsBetween, withoutParentheses } from "@typerung/analysis/syntax";
import { holdsOnlyUse } from "@typerung/analysis/uses";
import ts from "typescript";
import { type Edit, insertAfter, insertBefore } from "../../../edits/edit.ts";
import type { Subject } from "../../../rule/subject.ts";

/**
 * Passes the data through a validator where it gains its type, and takes out the cast.
 * `opening` is the validator's call up to its last argument, such as `v.parse(schema, `.
 */
export function validationEdits(
  { checker, file, program }: Subject,
  trusted: TrustedData,
  opening: string,
): Edit[] | undefined {
  const { node, at, isPromised } = trusted;
  const cast = at !== node && ts.isAssertionExpression(at) ? at : undefined;
  // A callback's parameter types each item of a list, not the list.
  if (at !== node && !cast && !isPromised) return undefined;
  if (node === trusted.source.node && at === node && isReadFrom(node)) return undefined;

  const whole = cast ?? node;
  const value = cast ? withoutCasts(node) : node;
  const outside = [
    { start: whole.getStart(), end: value.getStart() },
    { start: value.end, end: whole.end },
  ];
  if (outside.some(({ start, end }) => commentsBetween(file, start, end).length > 0)) return;

  const edits: Edit[] = [];
  let kept = "";
  const declaration = cast?.parent;
  if (cast && declaration && ts.isVariableDeclaration(declaration) && !declaration.type) {
    edits.push(insertAfter(declaration.name, `: ${cast.type.getText()}`));
  } else if (cast) {
    const isInBody = ts.findAncestor(cast, ts.isBlock) !== undefined;
    if (program.getCompilerOptions().isolatedDeclarations && !isInBody) return undefined;
    if (holdsOnlyUse(checker, cast.type)) {
      if (!ts.isAsExpression(cast)) return undefined;
      kept = ` satisfies ${cast.type.getText()}`;
    }
  }

  const name = /\bdata\b/.test(opening) ? "json" : "data";
  const needsParentheses = !ts.isLeftHandSideExpression(value);
  let [before, after] = [opening, ")"];
  if (isPromised) {
    before = needsParentheses ? "(" : "";
    after = `${needsParentheses ? ")" : ""}.then((${name}) => ${opening}${name}))`;
  }
  if (ts.isShorthandPropertyAssignment(node.parent)) before = `${node.getText()}: ${before}`;
  if (!cast) return [insertBefore(node, before), insertAfter(node, after)];
  const [head, tail] = outside as [Omit<Edit, "text">, Omit<Edit, "text">];
  return [...edits, { ...head, text: before }, { ...tail, text: after + kept }];
}

/** Whether a typed body is used in place, where a validated copy would lose a write. */
function isReadFrom(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isPropertyAccessExpression(parent) || (ts.isBinaryExpression(parent) && parent.left === node)
  );
}

function withoutCasts(expression: ts.Expression): ts.Expression {
  let inner = withoutParentheses(expression);
  while (ts.isAssertionExpression(inner)) inner = withoutParentheses(inner.expression);
  const isSequence =
    ts.isBinaryExpression(inner) && inner.operatorToken.kind === ts.SyntaxKind.CommaToken;
  return isSequence ? expression : inner;
}
