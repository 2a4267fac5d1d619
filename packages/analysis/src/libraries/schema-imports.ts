import ts from "typescript";
import { cachedWithin } from "../base/index.ts";
import { importBindingsOf } from "../syntax/index.ts";
import { resolveAlias } from "../types/index.ts";
import type { SchemaLibrary } from "./library.ts";
import { SCHEMA_KINDS } from "./schemas.ts";

/** One name that a file imports from a schema library. */
export interface LibraryImport {
  readonly library: SchemaLibrary;
  readonly binding: ts.Identifier;
  /** The library's module, whose exports the binding gives access to or is one of. */
  readonly module: ts.Symbol;
  /** Whether the binding is the whole library, as `z` is. */
  readonly isNamespace: boolean;
  readonly isTypeOnly: boolean;
}

/** A file's imports from Zod and Valibot, under any name and through any re-export. */
export const libraryImportsIn = cachedWithin(
  (checker: ts.TypeChecker, file: ts.SourceFile): readonly LibraryImport[] =>
    importBindingsOf(file).flatMap((binding) => {
      const symbol = checker.getSymbolAtLocation(binding);
      const from = ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier;
      const own = symbol && resolveAlias(checker, symbol);
      const isNamespace = !!own && !!libraryOfModule(checker, own);
      const module = isNamespace ? own : from && checker.getSymbolAtLocation(from);
      const library = module && libraryOfModule(checker, module);
      const isTypeOnly = ts.isTypeOnlyImportDeclaration(binding.parent);
      return library ? [{ library, binding, module, isNamespace, isTypeOnly }] : [];
    }),
);

/** What a module exports under a name. */
export function exportOf(
  checker: ts.TypeChecker,
  module: ts.Symbol,
  name: string,
): ts.Symbol | undefined {
  const symbol = checker.tryGetMemberInModuleExports(name, module);
  return symbol && resolveAlias(checker, symbol);
}

const libraryOfModule = cachedWithin(
  (checker: ts.TypeChecker, module: ts.Symbol): SchemaLibrary | undefined => {
    if (!(module.flags & ts.SymbolFlags.Module)) return undefined;
    const textOf = (name: string): string | undefined =>
      exportOf(checker, module, name)?.declarations?.[0]?.getText();
    return SCHEMA_KINDS.find(({ isModule }) => isModule?.(textOf))?.name;
  },
);
