import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { isWritten, withNonNull, withParentheses } from "../../syntax/index.ts";
import { resolveAlias } from "../../types/index.ts";
import { referencesTo } from "../../uses/index.ts";
import { checksOf } from "./checks.ts";
import { includes } from "./element-types.ts";
import type { Read } from "./safe-index.ts";

export type TableKey = ts.StringLiteralType | ts.NumberLiteralType;

/** A constant object that is read with a union of keys, though its type does not list them. */
export interface LookupTable {
  readonly declaration: ts.VariableDeclaration;
  readonly literal: ts.ObjectLiteralExpression;
  /** Its annotation, or the type that it is cast to. */
  readonly type: ts.TypeNode;
  readonly keyType: ts.UnionType;
  readonly missing: readonly TableKey[];
  /** All the table's reads, if it has no other use and has no key outside the union. */
  readonly reads: readonly Read[] | undefined;
}

export function lookupTableOf(program: ts.Program, read: Read): LookupTable | undefined {
  if (!ts.isIdentifier(read.expression) || ts.isLiteralExpression(read.argumentExpression))
    return undefined;
  const checker = program.getTypeChecker();
  const symbol = checker.getSymbolAtLocation(read.expression);
  const declaration = symbol && resolveAlias(checker, symbol).valueDeclaration;
  if (
    !declaration ||
    !ts.isVariableDeclaration(declaration) ||
    !(declaration.parent.flags & ts.NodeFlags.Const)
  )
    return undefined;
  const { initializer } = declaration;
  const cast = initializer && ts.isAsExpression(initializer) ? initializer : undefined;
  const [literal, type] = [cast?.expression ?? initializer, declaration.type ?? cast?.type];
  if (!type || !literal || !ts.isObjectLiteralExpression(literal) || ts.isConstTypeReference(type))
    return undefined;

  const keyType = checker.getTypeAtLocation(read.argumentExpression);
  if (!keyType.isUnion()) return undefined;
  const known = tablesByKey(program, declaration);
  if (!known.has(keyType))
    known.set(keyType, readTable(program, { declaration, literal, type, keyType }));
  return known.get(keyType);
}

const tablesByKey = cachedWithin<ts.Program, ts.Node, Map<ts.Type, LookupTable | undefined>>(
  () => new Map(),
);

function readTable(
  program: ts.Program,
  table: Omit<LookupTable, "missing" | "reads">,
): LookupTable | undefined {
  const checker = program.getTypeChecker();
  const { declaration, literal, keyType } = table;
  if (!keyType.types.every(isKey)) return undefined;
  const present = new Set(literal.properties.map((each) => declaredKey(checker, each)));
  const missing = keyType.types.filter(({ value }) => !present.has(String(value)));
  if (present.has(undefined) || missing.length === keyType.types.length) return undefined;

  const uses = referencesTo(program, declaration)
    .filter(({ parent }) => !ts.isImportOrExportSpecifier(parent))
    .map((name) => withNonNull(name).parent);
  // A table that is written to, or handed to other code, may get its other keys later.
  if (!uses.every(leavesAlone)) return undefined;
  const isRead = (use: ts.Node): use is Read =>
    ts.isElementAccessExpression(use) &&
    checker.isTypeAssignableTo(checker.getTypeAtLocation(use.argumentExpression), keyType);
  const hasOnlyTheseKeys = present.size + missing.length === keyType.types.length;
  return { ...table, missing, reads: hasOnlyTheseKeys && uses.every(isRead) ? uses : undefined };
}

function isKey(type: ts.Type): type is TableKey {
  return type.isStringLiteral() || type.isNumberLiteral();
}

function declaredKey(
  checker: ts.TypeChecker,
  { name }: ts.ObjectLiteralElementLike,
): string | undefined {
  if (!name || !ts.isComputedPropertyName(name)) return name?.text;
  const type = checker.getTypeAtLocation(name.expression);
  return isKey(type) ? String(type.value) : undefined;
}

function leavesAlone(use: ts.Node): boolean {
  if (ts.isElementAccessExpression(use) || ts.isPropertyAccessExpression(use))
    return !isWritten(use);
  if (ts.isCallExpression(use))
    return /^Object\.(?:entries|hasOwn|keys|values)$/.test(use.expression.getText());
  return (
    ts.isTypeQueryNode(use) ||
    ts.isSpreadAssignment(use) ||
    ts.isForInStatement(use) ||
    (ts.isBinaryExpression(use) && use.operatorToken.kind === ts.SyntaxKind.InKeyword)
  );
}

/** Whether the code goes on as if a read had a value, with no test and no fallback. */
export function isTakenOnTrust(program: ts.Program, read: Read): boolean {
  const checker = program.getTypeChecker();
  const trusts = (value: ts.Expression): boolean => {
    const use = withNonNull(value);
    const { parent } = use;
    if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) {
      const [first] = referencesTo(program, parent);
      return !!first && first.pos >= parent.end && trusts(first);
    }
    if (ts.isBinaryExpression(parent) && parent.left === use)
      return /^[-+*/]$/.test(parent.operatorToken.getText());
    if (use !== withParentheses(value))
      return !ts.isIfStatement(parent) && !ts.isPrefixUnaryExpression(parent);
    if (ts.isTemplateSpan(parent)) return true;
    const isReceiver =
      (ts.isPropertyAccessExpression(parent) || ts.isCallExpression(parent)) &&
      parent.expression === use;
    if (isReceiver) return !parent.questionDotToken;
    const expected = checker.getContextualType(use);
    const { Any, Undefined, Unknown, Void } = ts.TypeFlags;
    return !!expected && !includes(expected, Any | Undefined | Unknown | Void);
  };
  return trusts(read) && checksOf(checker, read).length === 0;
}
