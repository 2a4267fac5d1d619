import ts from "typescript";
import { isProjectFile } from "../../project/index.ts";
import { resolveAlias } from "../../types/index.ts";
import { idWords } from "../../words/index.ts";
import { keywordOf } from "./annotations.ts";
import { originsOf } from "./flows/origins.ts";
import type { IdProject, IdSlot } from "./slots.ts";

/** The property whose type a slot borrows, as `userId: Row["id"]` does. */
export function lendingProperty(project: IdProject, slot: IdSlot): IdSlot | undefined {
  return slot.isIndirect ? originsOf(project, slot.declaration)[0]?.slot : undefined;
}

/** The alias that names a slot's kind and yet brands nothing: `type UserId = string`. */
export function plainAlias(
  { program, checker }: IdProject,
  { leaves: [leaf] }: IdSlot,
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
