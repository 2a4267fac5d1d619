import type { Consequence } from "@typerung/analysis/subjects/closed-sets";
import { commentsBetween, isWritten, namesIn, walk } from "@typerung/analysis/syntax";
import ts from "typescript";
import { type Edit, insertAfter, insertBefore, placed, type PlacedEdit } from "./edit.ts";

/**
 * Tidies the uses of a narrowed value: drops each `!` and cast that has no work left, and prints
 * with `String` what has become `never`. `keptNames` are used by the new types.
 */
export function useEdits(
  uses: readonly Consequence[],
  keptNames: (file: ts.SourceFile) => readonly string[],
): PlacedEdit[] {
  return uses.flatMap(({ kind, at }) => {
    if (kind === "unprintable")
      return placed(at, insertBefore(at, "String("), insertAfter(at, ")"));
    if (kind !== "redundant") return [];
    const isNeeded =
      !ts.isNonNullExpression(at) && !canSpare(at.type, keptNames(at.getSourceFile()));
    return isNeeded || isWritten(at) ? [] : placed(at, ...withoutAssertion(at));
  });
}

function withoutAssertion(assertion: ts.AssertionExpression | ts.NonNullExpression): Edit[] {
  const { expression, parent } = assertion;
  const isOwnKey =
    ts.isPropertyAssignment(parent) &&
    ts.isIdentifier(expression) &&
    parent.name.getText() === expression.text;
  const isPrimary = ts.isIdentifier(expression) || ts.isPropertyAccessExpression(expression);
  const outer = ts.isParenthesizedExpression(parent) && isPrimary ? parent : assertion;
  const cuts = [
    { start: (isOwnKey ? parent : outer).getStart(), end: expression.getStart(), text: "" },
    { start: expression.end, end: outer.end, text: "" },
  ].filter(({ start, end }) => start < end);
  const file = assertion.getSourceFile();
  if (cuts.some(({ start, end }) => commentsBetween(file, start, end).length > 0)) return [];
  // `return(x as T)` needs something between the keyword and the name.
  const touchesWord = /[\w$]/.test(file.text.charAt(outer.getStart() - 1));
  return cuts.map((cut) =>
    touchesWord && cut.end <= expression.getStart() ? { ...cut, text: " " } : cut,
  );
}

/** Whether no import or declaration would be left unused without this type. */
function canSpare(type: ts.TypeNode, keptNames: readonly string[]): boolean {
  return namesUsedBy(type).every(({ text }) => {
    const names = namesIn(type.getSourceFile(), text);
    const outsideCasts = names.filter(
      (name) =>
        !ts.isAssertionExpression(
          ts.findAncestor(
            name.parent,
            (node) => !ts.isTypeNode(node) && !ts.isQualifiedName(node),
          ) ?? name,
        ),
    );
    return keptNames.includes(text) || outsideCasts.length !== 1;
  });
}

/** The identifiers in a type that refer to declarations. */
export function namesUsedBy(type: ts.TypeNode): ts.Identifier[] {
  const names: ts.Identifier[] = [];
  walk(type, (node) => {
    const isMember = ts.isQualifiedName(node.parent) && node.parent.right === node;
    if (ts.isIdentifier(node) && !isMember) names.push(node);
  });
  return names;
}
