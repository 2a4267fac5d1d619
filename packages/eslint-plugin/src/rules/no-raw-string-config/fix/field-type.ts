import type { FieldSet, NamedSet } from "@typerung/analysis/subjects/closed-sets";
import { contains, hasExportKeyword, namesIn } from "@typerung/analysis/syntax";
import ts from "typescript";
import { placed, type PlacedEdit } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { isFreeName } from "../../../edits/fresh-name.ts";
import {
  endWithComments,
  firstAfterImports,
  insertAbove,
  startWithComments,
} from "../../../edits/insert-declaration.ts";
import { stringLiteral } from "../../../edits/literals.ts";
import type { MayImport } from "../../../rule/boundaries.ts";
import { nameEdits } from "./set-type.ts";
import { typeImport } from "./type-import.ts";

/** How a field's values are written, and the edits that make the names in that text mean them. */
export interface FieldType {
  readonly text: string;
  readonly edits: readonly PlacedEdit[];
  /** The file that has lost the type's declaration to the field's file. */
  readonly movedFrom?: ts.SourceFile;
}

/** The type for a field: the one that names its values, where that is in reach, or else their union. */
export function fieldType(
  program: ts.Program,
  set: FieldSet,
  mayImport: MayImport,
): FieldType | undefined {
  const { field, named } = set;
  if (named?.form === "type") {
    const edits = nameEdits(program, [field], named, mayImport);
    const type = edits ? { text: named.name, edits } : movedType(program, set, named, mayImport);
    // No union of strings passes for an enum.
    if (type ?? ts.isEnumDeclaration(named.declaration)) return type;
  }
  return { text: literalsOf(set).join(" | "), edits: [] };
}

/** The list for a schema: a constant that is ready by the time the schema is made, or else the values. */
export function fieldList(program: ts.Program, set: FieldSet): FieldType {
  const { field, named } = set;
  const isReady =
    named?.form === "elements" &&
    named.declaration.getSourceFile() === field.declaration.getSourceFile() &&
    named.declaration.end < field.declaration.pos &&
    program.getTypeChecker().getTypeAtLocation(named.declaration).getProperty("0") !== undefined;
  return { text: isReady ? named.name : `[${literalsOf(set).join(", ")}]`, edits: [] };
}

function literalsOf({ field, values }: FieldSet): string[] {
  const style = styleOf(field.declaration.getSourceFile());
  return values.map((value) => stringLiteral(value, style));
}

/** Moves a reader's private union to the field's file, so that imports keep running one way. */
function movedType(
  program: ts.Program,
  { field, uses }: FieldSet,
  { declaration: alias, name }: NamedSet,
  mayImport: MayImport,
): FieldType | undefined {
  const [from, home] = [alias.getSourceFile(), field.declaration.getSourceFile()];
  const first = firstAfterImports(home);
  const canMove =
    ts.isTypeAliasDeclaration(alias) &&
    alias.parent === from &&
    !hasExportKeyword(alias) &&
    ts.isUnionTypeNode(alias.type) &&
    alias.type.types.every(ts.isLiteralTypeNode) &&
    isFreeName(program.getTypeChecker(), home, name) &&
    mayImport(from, home);
  if (!canMove || !first || !ts.isExternalModule(home)) return undefined;
  const casts = uses.flatMap(({ kind, at }) =>
    kind === "redundant" && !ts.isNonNullExpression(at) ? [at.type] : [],
  );
  const isStillUsed = namesIn(from, name).some(
    (use) => ![alias, ...casts].some((place) => contains(place, use)),
  );
  const imports = isStillUsed ? typeImport(program, from, { name, from: home }) : [];
  const [start, end] = [startWithComments(alias), endWithComments(alias)];
  const { text } = from;
  const moved = `${text.slice(start, alias.getStart())}export ${text.slice(alias.getStart(), end)}`;
  const gap = /^\s*/.exec(text.slice(end))?.[0] ?? "";
  return (
    imports && {
      text: name,
      movedFrom: from,
      edits: [
        ...placed(home, insertAbove(first, moved.split(/\r?\n/))),
        ...imports,
        ...placed(alias, { start, end: end + gap.length, text: "" }),
      ],
    }
  );
}
