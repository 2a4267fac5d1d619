import ts from "typescript";
import { cachedPer, cachedWithin, firstIndexWhere, groupBy } from "../base/index.ts";
import { isReference, namesIn } from "../syntax/index.ts";
import { bindingAt } from "../types/index.ts";

const usesBySymbol = cachedPer((checker: ts.TypeChecker) =>
  cachedWithin((file: ts.SourceFile, text: string) =>
    groupBy(namesIn(file, text).filter(ts.isIdentifier).filter(mayNameBinding), (name) =>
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

function mayNameBinding(name: ts.Identifier): boolean {
  return isReference(name) || ts.isExportSpecifier(name.parent);
}

/** The same, within a stretch of the file. */
export function usesIn(
  checker: ts.TypeChecker,
  name: ts.Identifier,
  { pos, end }: ts.TextRange,
): ts.Identifier[] {
  const uses = usesInFile(checker, name);
  const firstPast = (offset: number): number => firstIndexWhere(uses, (use) => use.end > offset);
  return uses.slice(firstPast(pos), firstPast(end));
}
