import { resolveAlias } from "@typerung/analysis/types";
import ts from "typescript";
import type { Edit } from "../../../edits/edit.ts";
import { isFreeName } from "../../../edits/fresh-name.ts";
import { importAfter } from "../../../edits/insert-import.ts";

/** Where new types are written: beside a statement of a file or namespace. */
export interface Place {
  readonly checker: ts.TypeChecker;
  readonly statement: ts.Node;
}

/** A name for a symbol, and the import that it takes. */
export interface TypeName {
  readonly text: string;
  readonly edit?: Edit | undefined;
}

const { Namespace, Type, Value } = ts.SymbolFlags;

/** How to name a type at module level, if the file has it or imports from a module that does. */
export function nameOfType(place: Place, symbol: ts.Symbol, meaning = Type): TypeName | undefined {
  const { checker, statement } = place;
  const declaration = symbol.declarations?.[0];
  const isIt = (found: ts.Symbol | undefined): boolean =>
    !!found &&
    !!declaration &&
    !!resolveAlias(checker, checker.getExportSymbolOfSymbol(found)).declarations?.includes(
      declaration,
    );
  const { name } = symbol;
  if (isIt(checker.resolveName(name, statement.parent, meaning, false))) return { text: name };

  const file = statement.getSourceFile();
  const imports = file.statements.filter(ts.isImportDeclaration);
  const exportsIt = ({ moduleSpecifier }: ts.ImportDeclaration): boolean => {
    const module = checker.getSymbolAtLocation(moduleSpecifier);
    return !!module && isIt(checker.tryGetMemberInModuleExports(name, module));
  };
  for (const each of imports) {
    const bindings = each.importClause?.namedBindings;
    const named = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
    const local = [each.importClause?.name, ...named.map((element) => element.name)].find(
      (binding) => binding && isIt(checker.getSymbolAtLocation(binding)),
    );
    if (local) return { text: local.text };
    if (bindings && ts.isNamespaceImport(bindings) && exportsIt(each)) {
      return { text: `${bindings.name.text}.${name}` };
    }
  }

  const ownerName = declaration && ownerOf(declaration);
  const owner = ownerName && checker.getSymbolAtLocation(ownerName);
  if (owner && isIt(owner.exports?.get(symbol.escapedName))) {
    const outer = nameOfType(place, owner, Namespace);
    if (outer) return { text: `${outer.text}.${name}`, edit: outer.edit };
  }
  if (name === "default" || !isFreeName(checker, file, name)) return undefined;
  const edit = imports.filter(exportsIt).flatMap((each) => addTypeImport(each, name) ?? [])[0];
  return edit && { text: name, edit };
}

/** A built-in's name, reached through `globalThis` where the file has its own of that name. */
export function builtIn({ checker, statement }: Place, name: string, asValue = false): string {
  const meaning = asValue ? Value : Type;
  const seen = checker.resolveName(name, statement.parent, meaning, false);
  return seen === checker.resolveName(name, undefined, meaning, false)
    ? name
    : `globalThis.${name}`;
}

function ownerOf({ parent }: ts.Declaration): ts.Node | undefined {
  if (ts.isEnumDeclaration(parent)) return parent.name;
  const owner = ts.isModuleBlock(parent) ? parent.parent : parent;
  return ts.isModuleDeclaration(owner) && ts.isIdentifier(owner.name) ? owner.name : undefined;
}

function addTypeImport({ importClause }: ts.ImportDeclaration, name: string): Edit | undefined {
  const bindings = importClause?.namedBindings;
  const last = bindings && ts.isNamedImports(bindings) ? bindings.elements.at(-1) : undefined;
  return last && importAfter(last, `${importClause?.isTypeOnly ? "" : "type "}${name}`);
}
