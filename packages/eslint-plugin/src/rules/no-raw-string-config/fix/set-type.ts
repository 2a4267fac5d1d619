import type { ClosedSet, NamedSet, StringSlot } from "@typerung/analysis/subjects/closed-sets";
import { hasExportKeyword } from "@typerung/analysis/syntax";
import { resolveAlias } from "@typerung/analysis/types";
import ts from "typescript";
import type { PlacedEdit } from "../../../edits/edit.ts";
import { isFreeName } from "../../../edits/fresh-name.ts";
import { namesUsedBy } from "../../../edits/use-edits.ts";
import type { MayImport } from "../../../rule/boundaries.ts";
import { aliasNames } from "./alias-names.ts";
import { newAlias } from "./new-alias.ts";
import { typeImport } from "./type-import.ts";

/** How a set's type is written, and the edits that make that name mean it. */
interface SetType {
  readonly text: string;
  readonly edits: readonly PlacedEdit[];
}

/** A type, and the slots that are given it. */
interface Typing extends SetType {
  readonly slots: readonly StringSlot[];
}

/**
 * Chooses the types of sets. Sets of one file with the same values share an alias. A set has several
 * aliases only where one of its files may not import from another.
 */
export type SetTyper = (set: ClosedSet, existing: NamedSet | undefined) => Typing[];

export function setTyper(program: ts.Program, mayImport: MayImport): SetTyper {
  const nameFor = aliasNames(program);
  const aliases = new Map<string, SetType>();

  const declare: SetTyper = (set, existing) => {
    const inReach =
      existing?.form === "type"
        ? []
        : existing && nameEdits(program, [set.anchor], existing, mayImport);
    const derived = derivedType(program, set, inReach && existing);
    const home = derived ? set.anchor.declaration.getSourceFile() : lowestFile(program, set);
    const others = filesOf(set).filter((file) => file !== home && mayImport(file, home));
    const reached = new Set([home, ...others]);
    const isReached = ({ declaration }: StringSlot): boolean =>
      reached.has(declaration.getSourceFile());
    const slots = set.slots.filter(isReached);
    const key = JSON.stringify([
      home.fileName,
      others.length > 0,
      derived ?? set.values.toSorted(),
    ]);
    const table = derived ? existing?.declaration : undefined;
    const alias =
      aliases.get(key) ?? newAlias(program, { ...set, slots }, { home, derived, table }, nameFor);
    aliases.set(key, alias);
    const imports = others.flatMap(
      (file) => typeImport(program, file, { name: alias.text, from: home }) ?? [],
    );
    const typing = {
      text: alias.text,
      edits: [...((derived && inReach) || []), ...alias.edits, ...imports],
      slots,
    };
    const rest = set.slots.filter((slot) => !isReached(slot));
    const [anchor] = rest;
    return anchor ? [typing, ...declare({ ...set, anchor, slots: rest }, undefined)] : [typing];
  };

  return (set, existing) => {
    const reused =
      castType(program, set) ??
      (existing?.form === "type" ? namedType(program, set, existing, mayImport) : undefined);
    return reused ? [{ ...reused, slots: set.slots }] : declare(set, existing);
  };
}

function filesOf({ slots }: ClosedSet): ts.SourceFile[] {
  return [...new Set(slots.map(({ declaration }) => declaration.getSourceFile()))];
}

/** The type that the values are cast to, where each slot can name it just as the cast does. */
function castType(program: ts.Program, { authority, slots }: ClosedSet): SetType | undefined {
  const type = authority?.kind === "cast" ? authority.type : undefined;
  if (!type || !ts.isTypeReferenceNode(type)) return undefined;
  const fits = slots.every(({ declaration }) => meansTheSameAt(program, type, declaration));
  return fits ? { text: type.getText(), edits: [] } : undefined;
}

/** Whether a type can be copied to another place in its file. */
export function meansTheSameAt(program: ts.Program, type: ts.TypeNode, place: ts.Node): boolean {
  const checker = program.getTypeChecker();
  const { Namespace, Type, Value } = ts.SymbolFlags;
  const isOneLine = !/[\r\n]|\/[/*]/.test(type.getText());
  return (
    isOneLine &&
    namesUsedBy(type).every(({ text }) => {
      const [here, there] = [type, place].map((at) =>
        checker.resolveName(text, at, Type | Value | Namespace, false),
      );
      return (
        here !== undefined &&
        here === there &&
        here === checker.resolveName(text, place.getSourceFile(), Type | Value | Namespace, false)
      );
    })
  );
}

function namedType(
  program: ts.Program,
  set: ClosedSet,
  existing: NamedSet,
  mayImport: MayImport,
): SetType | undefined {
  const edits = nameEdits(program, set.slots, existing, mayImport);
  return edits && { text: existing.name, edits };
}

/** The imports that let the slots name a type or a table, if each can have one. */
export function nameEdits(
  program: ts.Program,
  slots: readonly { readonly declaration: ts.Node }[],
  { declaration, form, library, name }: NamedSet,
  mayImport: MayImport,
): PlacedEdit[] | undefined {
  const checker = program.getTypeChecker();
  const meaning = form === "type" ? ts.SymbolFlags.Type : ts.SymbolFlags.Value;
  const edits: PlacedEdit[] = [];
  for (const slot of slots) {
    const file = slot.declaration.getSourceFile();
    const symbol = checker.resolveName(name, slot.declaration, meaning, false);
    if (symbol && resolveAlias(checker, symbol).declarations?.includes(declaration)) continue;
    const from = declaration.getSourceFile();
    const canImport =
      library ??
      (hasExportKeyword(declaration) &&
        declaration.name?.getText() === name &&
        mayImport(file, from));
    const imported =
      canImport && isFreeName(checker, file, name)
        ? typeImport(program, file, { name, from, library })
        : undefined;
    if (!imported) return undefined;
    edits.push(...imported);
  }
  return edits;
}

/** The set's file that imports none of its others, so that the alias adds no import cycle. */
function lowestFile(program: ts.Program, set: ClosedSet): ts.SourceFile {
  const checker = program.getTypeChecker();
  const own = set.anchor.declaration.getSourceFile();
  const files = [own, ...filesOf(set)];
  const importsAnother = ({ statements }: ts.SourceFile): boolean =>
    statements.filter(ts.isImportDeclaration).some(({ moduleSpecifier }) => {
      const module = checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration;
      return files.some((file) => file === module);
    });
  return files.find((file) => ts.isExternalModule(file) && !importsAnother(file)) ?? own;
}

/** The set written in terms of a table or another type, so that it follows when that changes. */
function derivedType(
  program: ts.Program,
  { anchor, authority }: ClosedSet,
  existing: NamedSet | undefined,
): string | undefined {
  // An exported `typeof` makes that option demand an annotation on what it names.
  const { isolatedDeclarations } = program.getCompilerOptions();
  if (existing && existing.form !== "type") {
    const { declaration, form, name } = existing;
    if (
      isolatedDeclarations &&
      (form === "keys" || /\b(?:satisfies|freeze)\b|^\S+:/.test(declaration.getText()))
    )
      return undefined;
    if (form === "keys") return `keyof typeof ${name}`;
    return `(typeof ${name})[${form === "values" ? `keyof typeof ${name}` : "number"}]`;
  }
  const type = authority?.kind === "cast" && !isolatedDeclarations ? authority.type : undefined;
  const isDerived = type && (ts.isTypeOperatorNode(type) || ts.isIndexedAccessTypeNode(type));
  return isDerived && meansTheSameAt(program, type, anchor.declaration)
    ? type.getText()
    : undefined;
}
