import ts from "typescript";
import { cachedWithin } from "../cache.ts";
import { resolveAlias } from "../project/declarations.ts";
import { importBindingsOf } from "../syntax/callees.ts";
import type { SchemaLibrary } from "./schema-types.ts";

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

/** The two versions of Zod share a package, and each one's `infer` reads only its own schemas. */
const libraryOfModule = cachedWithin(
  (checker: ts.TypeChecker, module: ts.Symbol): SchemaLibrary | undefined => {
    if (!(module.flags & ts.SymbolFlags.Module)) return undefined;
    if (exportOf(checker, module, "InferOutput") && exportOf(checker, module, "safeParse")) {
      return "valibot";
    }
    const infer = exportOf(checker, module, "infer")?.declarations?.[0]?.getText() ?? "";
    if (/\b_zod\b/.test(infer)) return "zod4";
    return /\b_output\b/.test(infer) ? "zod3" : undefined;
  },
);
