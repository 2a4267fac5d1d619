import ts from "typescript";
import { append, cachedPer } from "../../../base/index.ts";
import { hasExportKeyword, tableOf } from "../../../syntax/index.ts";
import { isWord, likelySlip, nearMiss } from "../../../words/index.ts";
import type { Authority } from "./evidence.ts";
import { type NamedSet, setsDeclaredBy, setsInScope, setsToImport } from "./named-sets.ts";
import type { StringSlot } from "./slots.ts";

interface Wanted {
  readonly anchor: StringSlot;
  /** The values that the code mentions, slips included. */
  readonly values: readonly string[];
  readonly authority: Authority | undefined;
  /** The named types of the values that flow in. */
  readonly sourceTypes: ReadonlySet<ts.Node>;
}

/** The existing union, table or library type that a set is, if there is one. */
export function existingSet(program: ts.Program, wanted: Wanted): NamedSet | undefined {
  const { anchor, authority, values, sourceTypes } = wanted;
  const file = anchor.declaration.getSourceFile();
  const usable = (sets: readonly NamedSet[]): NamedSet[] =>
    sets.filter((set) => {
      if (ts.isEnumDeclaration(set.declaration)) return sourceTypes.has(set.declaration);
      return (
        set.form === "type" || isTyped(program.getTypeChecker(), set) || isAuthority(set, authority)
      );
    });
  const rank = (set: NamedSet, isInScope: boolean): number => {
    const members = new Set(set.values);
    const shared = values.filter((value) => members.has(value)).length;
    const isRelated =
      namesAlike(set.name, anchor.name) ||
      sourceTypes.has(set.declaration) ||
      isAuthority(set, authority);
    const bonus = (set.form === "type" ? 4 : 0) + (isRelated ? 2 : 0);
    // Keys of an unrelated object match by chance too easily.
    const isPlausible =
      isRelated || (isInScope && set.form !== "keys") || (set.form === "type" && shared > 2);
    if (shared === values.length && shared === members.size) return isPlausible ? 16 + bonus : 0;
    if (authority || shared === 0) return 0;
    const slips = values.filter((value) => {
      const meant = members.has(value) ? undefined : nearMiss(value, members);
      return meant !== undefined && (!isWord(value) || likelySlip(value, meant));
    });
    const isMost = isInScope && set.form !== "keys" && shared > 1 && shared * 2 > members.size;
    const isLikely = isMost || (isRelated && (isInScope || shared > 1));
    return shared + slips.length === values.length && isLikely ? 8 + bonus : 0;
  };
  const best = (sets: readonly NamedSet[], isInScope: boolean): NamedSet | undefined =>
    usable([...new Set(values.flatMap((value) => byValue(sets).get(value) ?? []))])
      .map((set) => ({ set, score: rank(set, isInScope) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)[0]?.set;
  const near = best(setsInScope(program, file), true);
  if (near?.form === "type") return near;
  const far = best(setsToImport(program, file), false);
  return near && far?.declaration.getSourceFile() !== near.declaration.getSourceFile()
    ? near
    : (far ?? near ?? best(distantTable(program, authority), false));
}

/** The table that the values come from, where the set's file could import it. */
function distantTable(program: ts.Program, authority: Authority | undefined): NamedSet[] {
  const declaration = authority && "table" in authority ? authority.table.declaration : undefined;
  if (!declaration || !hasExportKeyword(declaration)) return [];
  return setsDeclaredBy(program.getTypeChecker(), declaration).filter((set) =>
    isAuthority(set, authority),
  );
}

const byValue = cachedPer((sets: readonly NamedSet[]): ReadonlyMap<string, NamedSet[]> => {
  const index = new Map<string, NamedSet[]>();
  for (const set of sets) for (const value of set.values) append(index, value, set);
  return index;
});

function isAuthority({ declaration, form }: NamedSet, authority: Authority | undefined): boolean {
  return (
    authority?.kind === form && "table" in authority && authority.table.declaration === declaration
  );
}

/** Whether the declaration's type, as it stands, yields the set. */
export function isTyped(
  checker: ts.TypeChecker,
  { declaration, form }: Pick<NamedSet, "declaration" | "form">,
): boolean {
  if (!tableOf(declaration)) return true;
  const type = checker.getTypeAtLocation(declaration.name ?? declaration);
  if (type.getStringIndexType()) return false;
  return (
    form === "keys" ||
    type.getProperties().every((it) => !(checker.getTypeOfSymbol(it).flags & ts.TypeFlags.String))
  );
}

function namesAlike(typeName: string, slotName: string): boolean {
  const plain = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, "");
  const [type, slot] = [plain(typeName), plain(slotName)];
  return slot.length > 2 && (type.includes(slot) || slot.includes(type));
}
