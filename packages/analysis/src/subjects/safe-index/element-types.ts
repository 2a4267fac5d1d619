import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { withParentheses } from "../../syntax/index.ts";
import { referencesTo } from "../../uses/index.ts";
import type { Read } from "./safe-index.ts";

const { Any, Never, Null, Undefined, Unknown, Void } = ts.TypeFlags;

export function isString(type: ts.Type): boolean {
  return unionConstituents(type).every(({ flags }) => flags & ts.TypeFlags.StringLike);
}

export function isTypedArray(type: ts.Type): boolean {
  return /^(?:Big)?(?:Float|Int|Uint)\d+(?:Clamped)?Array$|^Buffer$/.test(
    type.getSymbol()?.name ?? "",
  );
}

export function includes(type: ts.Type, flags: ts.TypeFlags): boolean {
  return unionConstituents(type).some((member) => member.flags & flags);
}

/** What an index signature gives for a read, if that is a type that we can reason about. */
export function elementTypeOf(checker: ts.TypeChecker, read: Read): ts.Type | undefined {
  const holder = checker.getTypeAtLocation(read.expression);
  if (holder.isUnion() || holder.flags & ts.TypeFlags.Instantiable) return undefined;
  const isNumbered =
    checker.getTypeAtLocation(read.argumentExpression).flags & ts.TypeFlags.NumberLike;
  const element =
    (isNumbered ? holder.getNumberIndexType() : undefined) ?? holder.getStringIndexType();
  return element && !includes(element, Any | Unknown | Never) ? element : undefined;
}

/**
 * Whether the `!` on a read only says that the element is there, so that the code compiles without
 * it once that is known. In a `(User | null)[]` it says more.
 */
export function assertsOnlyPresence(program: ts.Program, read: Read): boolean {
  const checker = program.getTypeChecker();
  if (isString(checker.getTypeAtLocation(read.expression))) return true;
  const element = elementTypeOf(checker, read);
  if (!element || includes(element, Null | Undefined | Void)) return false;
  const mayBeNullish = unionConstituents(element).some(
    (member) =>
      member.flags & ts.TypeFlags.Instantiable &&
      includes(member.getConstraint() ?? checker.getNullType(), Null | Undefined | Unknown | Any),
  );
  const { parent } = withParentheses(read);
  return !mayBeNullish || (ts.isNonNullExpression(parent) && takes(program, parent, element));
}

/** Whether the place that uses a `NonNullable<T>` would also take a `T`. */
function takes(program: ts.Program, value: ts.Expression, type: ts.Type): boolean {
  const checker = program.getTypeChecker();
  const use = withParentheses(value);
  const { parent } = use;
  if (
    ts.isVariableDeclaration(parent) &&
    parent.parent.flags & ts.NodeFlags.Const &&
    !parent.type
  ) {
    return (
      ts.isIdentifier(parent.name) &&
      referencesTo(program, parent).every((name) => takes(program, name, type))
    );
  }
  if (ts.isBinaryExpression(parent) && /^[!=]==$/.test(parent.operatorToken.getText())) return true;
  const expected = checker.getContextualType(use);
  return !!expected && checker.isTypeAssignableTo(type, expected);
}
