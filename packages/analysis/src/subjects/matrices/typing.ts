import ts from "typescript";
import { isCall, withParentheses } from "../../syntax/index.ts";
import { hasFixedParameters } from "../../types/index.ts";
import type { Column, Grid } from "./grid.ts";

/** What settles the type under which the rest of the code sees a list. */
export type Typing =
  /** An annotation, a cast or a parameter: any value that fits will do. */
  | "declared"
  /** The list's own text. */
  | "inferred"
  /** Its text, with `as const`: the type is a tuple of the exact rows. */
  | "const"
  /** Its text, through a generic or overloaded call. */
  | "generic";

export function typingOf(checker: ts.TypeChecker, list: ts.Expression): Typing {
  for (let node: ts.Node = list; ; node = node.parent) {
    const { parent } = node;
    if (ts.isAssertionExpression(parent))
      return ts.isConstTypeReference(parent.type) ? "const" : "declared";
    if (passesOn(parent)) continue;
    if (isCall(parent)) {
      return hasFixedParameters(checker, parent) ? "declared" : "generic";
    }
    const isReturned = ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
    const owner = isReturned ? ts.findAncestor(parent, ts.isFunctionLike) : parent;
    if (owner && "type" in owner && owner.type) return "declared";
    if (!ts.isExpression(node) || ts.isSatisfiesExpression(node)) return "inferred";
    return checker.getContextualType(node) ? "generic" : "inferred";
  }
}

function passesOn(parent: ts.Node): boolean {
  return (
    ts.isParenthesizedExpression(parent) ||
    ts.isSatisfiesExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isConditionalExpression(parent)
  );
}

/** The list with any `as const` that is written directly on it. */
export function withConstAssertion(list: ts.Expression): ts.Expression {
  const { parent } = withParentheses(list);
  return ts.isAsExpression(parent) && ts.isConstTypeReference(parent.type) ? parent : list;
}

/** The type that the list's place asks for, without `undefined` and `null`. */
export function expectedType(checker: ts.TypeChecker, { list }: Grid): ts.Type | undefined {
  const type = checker.getContextualType(withConstAssertion(list))?.getNonNullableType();
  // An async function may also return a promise of its result.
  return type && (checker.getAwaitedType(type) ?? type);
}

/** The type that the list's place asks of each row. */
export function expectedRowType(checker: ts.TypeChecker, table: Grid): ts.Type | undefined {
  return ts.isCallExpression(table.rows[0])
    ? undefined
    : expectedType(checker, table)?.getNumberIndexType();
}

/** Whether the list's place asks for a tuple, so that its type counts the rows. */
export function hasFixedLength(checker: ts.TypeChecker, table: Grid): boolean {
  const expected = expectedType(checker, table);
  const members = expected?.isUnion() ? expected.types : expected ? [expected] : [];
  return members.some((member) => checker.isTupleType(member));
}

/** Whether a row of that type can have the cell in that column. */
export function acceptsCell(
  checker: ts.TypeChecker,
  rowType: ts.Type,
  { key }: Column,
  cell: ts.Expression,
): boolean {
  const property = rowType.getProperty(key);
  const wanted = property
    ? checker.getTypeOfSymbol(property)
    : (rowType.getStringIndexType() ?? rowType.getNumberIndexType());
  return (
    wanted !== undefined && checker.isTypeAssignableTo(checker.getTypeAtLocation(cell), wanted)
  );
}
