import ts from "typescript";
import { resolveAlias } from "../project/declarations.ts";
import { isProjectFile } from "../project/files.ts";
import { keywordOf } from "./annotations.ts";
import { originsOf } from "./flows/origins.ts";
import { idWords } from "./names.ts";
import type { IdProject, Slot } from "./slots.ts";

/** The property whose type a slot borrows, as `userId: Row["id"]` does. */
export function lendingProperty(project: IdProject, slot: Slot): Slot | undefined {
  return slot.isIndirect ? originsOf(project, slot.declaration)[0]?.slot : undefined;
}

/** The alias that names a slot's kind and yet brands nothing: `type UserId = string`. */
export function plainAlias(
  { program, checker }: IdProject,
  { leaves: [leaf] }: Slot,
): ts.TypeAliasDeclaration | undefined {
  const symbol = leaf && ts.isTypeReferenceNode(leaf) && checker.getSymbolAtLocation(leaf.typeName);
  const alias = symbol
    ? resolveAlias(checker, symbol).declarations?.find(ts.isTypeAliasDeclaration)
    : undefined;
  if (!alias || !keywordOf(alias.type) || (idWords(alias.name.text)?.length ?? 0) < 2)
    return undefined;
  const file = alias.getSourceFile();
  return isProjectFile(program, file) && !file.isDeclarationFile ? alias : undefined;
}
