import ts from "typescript";
import { cachedWithin } from "../base/index.ts";
import { namesIn } from "../syntax/index.ts";
import { resolveAlias } from "../types/index.ts";

/** A value that code in a file can name without changing which modules load. */
export interface ModuleValue {
  readonly name: string;
  /** The symbol behind any import. */
  readonly symbol: ts.Symbol;
  /** The file's own declaration or import of the name. */
  readonly binding?: ts.Declaration;
  /** When the file lacks the name: the braces of an import that can take it. */
  readonly importInto?: ts.NamedImports;
}

/** The file's top-level values, then its imports, then what else the modules that it loads export. */
export const moduleValuesOf = cachedWithin(
  (checker: ts.TypeChecker, file: ts.SourceFile): readonly ModuleValue[] => {
    const declared = file.statements.flatMap(declaredNames).flatMap((name) => bound(checker, name));
    const imports = file.statements
      .filter(ts.isImportDeclaration)
      .filter((statement) => importedNames(statement).some((name) => isUsedAsValue(checker, name)));
    return [
      ...declared,
      ...imports.flatMap((statement) => importedValues(checker, statement)),
      ...imports.flatMap((statement) => importableValues(checker, statement)),
    ];
  },
);

/** Whether the value's name means that value at a place, and the value is initialised by then. */
export function isUsableAt(checker: ts.TypeChecker, value: ModuleValue, place: ts.Node): boolean {
  const { Alias, Namespace, Type, Value } = ts.SymbolFlags;
  const { binding, name } = value;
  if (!binding) return !checker.resolveName(name, place, Value | Type | Namespace | Alias, false);
  const found = checker.resolveName(name, place, Value | Alias, false);
  return (
    !!found?.declarations?.includes(binding) &&
    (binding.end <= place.pos || ts.isFunctionDeclaration(binding))
  );
}

function declaredNames(statement: ts.Statement): ts.Identifier[] {
  if (ts.isEnumDeclaration(statement)) return [statement.name];
  if (ts.isFunctionDeclaration(statement)) return statement.name ? [statement.name] : [];
  if (!ts.isVariableStatement(statement)) return [];
  const { declarations, flags } = statement.declarationList;
  if (!(flags & ts.NodeFlags.Const)) return [];
  return declarations.map(({ name }) => name).filter(ts.isIdentifier);
}

function bound(checker: ts.TypeChecker, name: ts.Identifier): ModuleValue[] {
  const symbol = checker.getSymbolAtLocation(name);
  const binding = symbol?.declarations?.find((declaration) => declaration === name.parent);
  return symbol && binding
    ? [{ name: name.text, symbol: resolveAlias(checker, symbol), binding }]
    : [];
}

function importedNames({ importClause }: ts.ImportDeclaration): ts.Identifier[] {
  const bindings = importClause?.namedBindings;
  const named = bindings && (ts.isNamedImports(bindings) ? bindings.elements : [bindings]);
  return [importClause?.name, ...(named ?? []).map(({ name }) => name)]
    .filter((name) => name !== undefined)
    .filter((name) => !ts.isTypeOnlyImportDeclaration(name.parent));
}

/** The compiler drops an import that only types use. */
function isUsedAsValue(checker: ts.TypeChecker, name: ts.Identifier): boolean {
  const symbol = checker.getSymbolAtLocation(name);
  // A const enum's members are written in place, which loads nothing either.
  if (!symbol || resolveAlias(checker, symbol).flags & ts.SymbolFlags.ConstEnum) return false;
  return namesIn(name.getSourceFile(), name.text).some(
    (use) =>
      use !== name &&
      !ts.findAncestor(use, (node) => ts.isTypeNode(node) || ts.isExportDeclaration(node)) &&
      checker.getSymbolAtLocation(use) === symbol,
  );
}

function exportsOf(checker: ts.TypeChecker, statement: ts.ImportDeclaration): ts.Type | undefined {
  const module = checker.getSymbolAtLocation(statement.moduleSpecifier);
  return module && checker.getTypeOfSymbol(module);
}

function importedValues(checker: ts.TypeChecker, statement: ts.ImportDeclaration): ModuleValue[] {
  const exported = exportsOf(checker, statement);
  return importedNames(statement)
    .filter(({ parent }) => {
      // A module's type leaves out what it exports with `export type`.
      const key = ts.isImportSpecifier(parent) && (parent.propertyName ?? parent.name).text;
      return key === false || !!exported?.getProperty(key);
    })
    .flatMap((name) => bound(checker, name));
}

function importableValues(checker: ts.TypeChecker, statement: ts.ImportDeclaration): ModuleValue[] {
  const importInto = statement.importClause?.namedBindings;
  if (!importInto || !ts.isNamedImports(importInto) || importInto.elements.length === 0) return [];
  const exported = exportsOf(checker, statement);
  return (exported?.getProperties() ?? [])
    .filter(({ name }) => name !== "default" && /^[A-Za-z_$][\w$]*$/.test(name))
    .filter(({ name }) => exported?.getProperty(name))
    .map((symbol) => ({ name: symbol.name, symbol: resolveAlias(checker, symbol), importInto }));
}
