import ts from "typescript";
import { cachedWithin } from "../base/index.ts";
import { lastName, type Name } from "../syntax/index.ts";

/** The symbol behind any chain of imports and re-exports. */
export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/**
 * Every declaration that a name stands for. One name can stand for several: in `f({ a })` it is
 * the variable `a`, the literal's own property, and the property of `f`'s parameter type.
 */
export function declarationsAt(checker: ts.TypeChecker, name: Name): ts.Declaration[] {
  return [...lookUp(checker, name)];
}

// A common name is looked up once for each declaration that bears it.
const lookUp = cachedWithin((checker: ts.TypeChecker, name: Name): readonly ts.Declaration[] =>
  [checker.getSymbolAtLocation(name), ...impliedSymbols(checker, name)].flatMap((symbol) =>
    declarationsBehind(checker, symbol),
  ),
);

/** The property of that name on a type, or on each member of a union that has it. */
export function propertiesNamed(
  checker: ts.TypeChecker,
  type: ts.Type | undefined,
  name: string,
): ts.Symbol[] {
  if (!type) return [];
  return (type.isUnion() ? type.types : [type]).flatMap(
    (member) => checker.getApparentType(member).getProperty(name) ?? [],
  );
}

function impliedSymbols(checker: ts.TypeChecker, name: Name): (ts.Symbol | undefined)[] {
  const { parent } = name;
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
    if ((parent.propertyName ?? parent.name) !== name || parent.dotDotDotToken) return [];

    return propertiesNamed(checker, checker.getTypeAtLocation(parent.parent), name.text);
  }
  if (ts.isJsxAttribute(parent) && parent.name === name) {
    return propertiesNamed(checker, checker.getContextualType(parent.parent), name.text);
  }
  if (!ts.isObjectLiteralElement(parent) || parent.name !== name) return [];
  if (!ts.isObjectLiteralExpression(parent.parent)) return [];
  return [
    ts.isShorthandPropertyAssignment(parent)
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : undefined,
    ...propertiesNamed(checker, checker.getContextualType(parent.parent), name.text),
  ];
}

/** The declarations of the variable or property that an expression reads. */
export function declarationsRead(
  checker: ts.TypeChecker,
  expression: ts.Expression,
): ts.Declaration[] {
  const name = lastName(expression);
  if (!name) return [];
  const symbol = referentOf(checker, name);
  if (!symbol) return [];
  return checker.getRootSymbols(resolveAlias(checker, symbol)).flatMap((root) => {
    // A variable can share its name with a type.
    return root.valueDeclaration ?? [];
  });
}

/** A symbol's declarations. For a member of a union or a mapped type, those that it was made from. */
export function rootDeclarations(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Declaration[] {
  return checker.getRootSymbols(symbol).flatMap(({ declarations }) => declarations ?? []);
}

/** The same, through any imports. */
export function declarationsBehind(
  checker: ts.TypeChecker,
  symbol: ts.Symbol | undefined,
): ts.Declaration[] {
  return symbol ? rootDeclarations(checker, resolveAlias(checker, symbol)) : [];
}

/** What a name refers to. In `{ a }` that is the variable, not the property. */
export function referentOf(checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
}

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
