import {
  type Constant,
  hasExportKeyword,
  importBindingsOf,
  namesIn,
} from "@typerung/analysis/syntax";
import { resolveAlias } from "@typerung/analysis/types";
import ts from "typescript";
import type { Edit } from "./edit.ts";
import { isFreeName } from "./fresh-name.ts";
import { insertImport } from "./insert-import.ts";

/** Code that names something, and the imports that it needs. */
export interface Reached {
  readonly text: string;
  readonly imports: readonly Edit[];
}

/** Names a module's constant at some place, importing it if need be. It fails where it is hidden. */
export function reachConstant(
  program: ts.Program,
  at: ts.Node,
  constant: Constant,
  { asValue }: { asValue: boolean },
): Reached | undefined {
  const checker = program.getTypeChecker();
  const [file, home] = [at.getSourceFile(), constant.getSourceFile()];
  const { text } = constant.name;
  if (file === home) {
    const runsLater = ts.findAncestor(at, ts.isFunctionLike) !== undefined;
    const isReady = !asValue || constant.end <= at.pos || (runsLater && at.end <= constant.pos);
    return isReady && isVisibleAt(checker, at, constant.name) ? { text, imports: [] } : undefined;
  }

  const imported = importBindingsOf(file).find((binding) => {
    const symbol = checker.getSymbolAtLocation(binding);
    return symbol && resolveAlias(checker, symbol).valueDeclaration === constant;
  });
  if (imported) {
    const isUsable = !asValue || !ts.isTypeOnlyImportDeclaration(imported.parent);
    return isUsable && isVisibleAt(checker, at, imported)
      ? { text: imported.text, imports: [] }
      : undefined;
  }
  const canImport =
    hasExportKeyword(constant) &&
    ts.isExternalModule(file) &&
    !(asValue && importsFile(checker, home, file)) &&
    (namesIn(file, text).length === 0 || isFreeName(checker, file, text));
  if (!canImport) return undefined;
  const request = { target: home.fileName, names: [text], asValues: asValue };
  return { text, imports: [insertImport(program, file, request)] };
}

/** Whether a name that the module declares or imports has no other meaning at a place. */
export function isVisibleAt(checker: ts.TypeChecker, at: ts.Node, name: ts.Identifier): boolean {
  const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Alias;
  const found = checker.resolveName(name.text, at, meaning, false);
  const declarations = found && checker.getExportSymbolOfSymbol(found).declarations;
  return declarations?.some((each) => each === name.parent) ?? false;
}

/** An import back would make a cycle, in which the constant may not be set yet. */
function importsFile(checker: ts.TypeChecker, from: ts.SourceFile, to: ts.SourceFile): boolean {
  return from.statements.some(
    (statement) =>
      ts.isImportDeclaration(statement) &&
      !(statement.importClause && ts.isTypeOnlyImportDeclaration(statement.importClause)) &&
      checker.getSymbolAtLocation(statement.moduleSpecifier)?.valueDeclaration === to,
  );
}
