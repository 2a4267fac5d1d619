import ts from "typescript";
import { cachedPer, cachedWithin } from "../cache.ts";
import { groupBy } from "../multimap.ts";
import { namesIn } from "../syntax/file-index.ts";

/** The variable, import or type that an identifier names. In `{ a }` that is the variable. */
export function bindingAt(checker: ts.TypeChecker, name: ts.Identifier): ts.Symbol | undefined {
  const { parent } = name;
  let symbol: ts.Symbol | undefined;
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === name) {
    symbol = checker.getShorthandAssignmentValueSymbol(parent);
  } else if (ts.isExportSpecifier(parent)) {
    symbol = checker.getExportSpecifierLocalTargetSymbol(parent);
  } else {
    symbol = checker.getSymbolAtLocation(name);
  }
  return symbol && checker.getExportSymbolOfSymbol(symbol);
}

const usesBySymbol = cachedPer((checker: ts.TypeChecker) =>
  cachedWithin((file: ts.SourceFile, text: string) =>
    groupBy(namesIn(file, text).filter(ts.isIdentifier).filter(canRefer), (name) =>
      bindingAt(checker, name),
    ),
  ),
);

/**
 * The uses, in source order, of what an identifier declares or names, within its own file. Each
 * spelling is resolved once, however many variables share it.
 */
export function usesInFile(checker: ts.TypeChecker, name: ts.Identifier): readonly ts.Identifier[] {
  const symbol = bindingAt(checker, name);
  return (symbol && usesBySymbol(checker)(name.getSourceFile(), name.text).get(symbol)) ?? [];
}

function canRefer(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === name;
  if ("propertyName" in parent && parent.propertyName === name) return false;
  return !("name" in parent) || parent.name !== name;
}

/** What a `const` was given, where the expression names one. */
export function constantBehind(
  checker: ts.TypeChecker,
  expression: ts.Expression,
): ts.Expression | undefined {
  const declaration = ts.isIdentifier(expression)
    ? bindingAt(checker, expression)?.valueDeclaration
    : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  return declaration.parent.flags & ts.NodeFlags.Const ? declaration.initializer : undefined;
}
