import ts from "typescript";
import { commentsBetween } from "../../syntax/index.ts";
import { hasFixedParameters, widensToAny } from "../../types/index.ts";
import { referencesTo } from "../../uses/index.ts";
import type { Column } from "./grid.ts";
import type { Matrix } from "./matrix.ts";
import { isFixedValue, isPlainData } from "./movable.ts";
import {
  acceptsCell,
  expectedRowType,
  expectedType,
  hasFixedLength,
  type Typing,
  typingOf,
  withConstAssertion,
} from "./typing.ts";

/** How a whole matrix can be generated from its axes. */
export interface Generation {
  readonly typing: Typing;
  /** The columns whose literal types would be lost without `as const`. */
  readonly exact: ReadonlySet<Column>;
  /** Whether values, their order, types and comments all stay as they are. */
  readonly changesNothing: boolean;
}

/** Whether the list is best left written out: its type tells rows apart, or each has its own name. */
export function needsItsRows(checker: ts.TypeChecker, matrix: Matrix): boolean {
  if ([...matrix.labels.values()].includes(undefined)) return true;
  if (hasFixedLength(checker, matrix)) return true;
  // Inside a callback, such a column would lose the type that the list's annotation gives it.
  const isUntyped = ({ values }: Column): boolean =>
    values.every((cell) => widensToAny(checker, cell));
  if (matrix.columns.some(isUntyped)) return true;
  return (
    typingOf(checker, matrix.list) !== "generic" &&
    expectedRowType(checker, matrix)?.isUnion() === true
  );
}

/** How to generate the rows, if that is sure to compile. */
export function generationOf(program: ts.Program, matrix: Matrix): Generation | undefined {
  const checker = program.getTypeChecker();
  const { list, rows, columns } = matrix;
  const typing = typingOf(checker, list);
  if (!canMoveCells(checker, matrix) || !keepsUsableType(program, matrix, typing)) return undefined;

  const needsExactType = (cell: ts.Expression): boolean => {
    const type = checker.getTypeAtLocation(cell);
    const wide = checker.getBaseTypeOfLiteralType(type);
    const wanted = checker.getContextualType(cell);
    if (wide === type) return false;
    return (
      typing === "const" || (wanted !== undefined && !checker.isTypeAssignableTo(wide, wanted))
    );
  };
  const exact = new Set(columns.filter(({ values }) => values.some(needsExactType)));
  if ([...matrix.labels.keys()].some((label) => exact.has(label))) return undefined;

  const ownRowType = checker.getWidenedType(checker.getTypeAtLocation(list)).getNumberIndexType();
  const keepsType =
    typing === "declared" || ts.isCallExpression(rows[0])
      ? typing !== "const"
      : typing === "inferred" && ownRowType?.isUnion() === false;
  const hasComments = commentsBetween(list.getSourceFile(), list.getStart(), list.end).length > 0;
  return {
    typing,
    exact,
    changesNothing: keepsType && !hasComments && matrix.isInLoopOrder && matrix.hasOneKeyOrder,
  };
}

function canMoveCells(checker: ts.TypeChecker, { rows: [first], columns, axes }: Matrix): boolean {
  if (ts.isCallExpression(first)) {
    if (!isFixedValue(checker, first.expression) || !hasFixedParameters(checker, first))
      return false;
    const parameters = checker.getResolvedSignature(first)?.getDeclaration()?.parameters;
    if (!parameters || parameters.some((parameter) => parameter.dotDotDotToken)) return false;
  }
  return columns.every((column) =>
    // Rows would share an object that an axis held.
    column.values.every((cell) =>
      (axes.includes(column) ? isFixedValue : isPlainData)(checker, cell),
    ),
  );
}

function keepsUsableType(program: ts.Program, matrix: Matrix, typing: Typing): boolean {
  const checker = program.getTypeChecker();
  const { list, rows, axes } = matrix;
  const isTuples = ts.isArrayLiteralExpression(rows[0]);
  if (typing !== "declared" && program.getCompilerOptions().isolatedDeclarations) {
    if (!ts.findAncestor(list, ts.isBlock)) return false;
  }
  if (typing === "const" && !isUsedAsAnyArray(program, withConstAssertion(list))) return false;
  if (typing === "generic") return !isTuples;
  const expected = expectedType(checker, matrix);
  if (!expected || ts.isCallExpression(rows[0])) return !expected?.isUnion();
  const rowType = expectedRowType(checker, matrix);
  if (!rowType) return !expected.isUnion() && !isTuples;
  if (rowType.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive))
    return true;
  // A row that is wrong today must stay an error on its own line.
  return (
    !expected.isUnion() &&
    axes.every((axis) => axis.values.every((cell) => acceptsCell(checker, rowType, axis, cell)))
  );
}

/** Whether nothing relies on a constant list being a tuple. */
function isUsedAsAnyArray(program: ts.Program, list: ts.Expression): boolean {
  const holder = ts.isSatisfiesExpression(list.parent) ? list.parent.parent : list.parent;
  if (ts.isArrayLiteralExpression(list)) return false;
  if (!ts.isVariableDeclaration(holder)) return ts.isForOfStatement(holder);
  if (!ts.isIdentifier(holder.name)) return false;
  return referencesTo(program, holder).every(({ parent }) => {
    if (ts.isTypeQueryNode(parent)) {
      const user = ts.isParenthesizedTypeNode(parent.parent) ? parent.parent.parent : parent.parent;
      return (
        ts.isIndexedAccessTypeNode(user) && user.indexType.kind === ts.SyntaxKind.NumberKeyword
      );
    }
    return (
      ts.isPropertyAccessExpression(parent) ||
      ts.isForOfStatement(parent) ||
      ts.isImportOrExportSpecifier(parent)
    );
  });
}
