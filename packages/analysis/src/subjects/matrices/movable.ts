import ts from "typescript";
import { walk } from "../../syntax/index.ts";
import { referentOf, resolveAlias } from "../../types/index.ts";
import { withoutConst, isNumber } from "./grid.ts";

/** Whether the expression gives the very same value, with no effect, whenever it is read. */
export function isFixedValue(checker: ts.TypeChecker, expression: ts.Expression): boolean {
  const cell = withoutConst(expression);
  if (isNumber(cell) || ts.isStringLiteralLike(cell) || ts.isBigIntLiteral(cell)) return true;
  const { FalseKeyword, NullKeyword, TrueKeyword } = ts.SyntaxKind;
  if ([FalseKeyword, NullKeyword, TrueKeyword].includes(cell.kind)) return true;
  if (!ts.isIdentifier(cell) && !ts.isPropertyAccessExpression(cell)) return false;
  if (ts.isIdentifier(cell) && cell.text === "undefined") return true;
  const type = checker.getTypeAtLocation(cell);
  if (type.flags & ts.TypeFlags.Any) return false;
  const named = referentOf(checker, cell);
  const symbol = named && resolveAlias(checker, named);
  const declaration = symbol?.valueDeclaration;
  if (!declaration) return false;
  const { Class, Enum, EnumMember, Function, ValueModule } = ts.SymbolFlags;
  if (symbol.flags & (Class | Enum | EnumMember | Function | ValueModule)) return true;
  if (ts.isPropertyAccessExpression(cell) && ts.isPropertyAssignment(declaration)) {
    // A callback would lose the narrowing of a property.
    return !checker.getTypeOfSymbol(symbol).isUnion() && isFixedValue(checker, cell.expression);
  }
  if (ts.isParameter(declaration)) return checker.getTypeOfSymbol(symbol) === type;
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}

/** Whether the expression means the same inside a callback: fixed values, in arrays and objects. */
export function isPlainData(checker: ts.TypeChecker, expression: ts.Expression): boolean {
  let isPlain = true;
  walk(withoutConst(expression), (node) => {
    const { parent } = node;
    if (ts.isPropertyAssignment(parent) && parent.name === node)
      isPlain &&= !ts.isComputedPropertyName(node);
    else if (holdsData(node)) return isPlain;
    else isPlain &&= ts.isExpression(node) && isFixedValue(checker, node);
    return false;
  });
  return isPlain;
}

function holdsData(node: ts.Node): boolean {
  return (
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isShorthandPropertyAssignment(node)
  );
}
