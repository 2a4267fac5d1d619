import type { ClosedSet } from "@typerung/analysis/subjects/closed-sets";
import { isPrivate } from "@typerung/analysis/syntax";
import ts from "typescript";
import { placed, type PlacedEdit } from "../../../edits/edit.ts";
import { styleIn } from "../../../edits/file-style.ts";
import {
  firstOverload,
  insertAbove,
  insertBelow,
  topLevelStatement,
} from "../../../edits/insert-declaration.ts";
import { stringLiteral } from "../../../edits/literals.ts";
import { type AliasNamer, starExported } from "./alias-names.ts";

interface AliasPlan {
  readonly home: ts.SourceFile;
  /** The alias's definition, unless that is the values written out. */
  readonly derived: string | undefined;
  readonly table: ts.Node | undefined;
}

/** Declares an alias for a set, beside its table or above its first slot. */
export function newAlias(
  program: ts.Program,
  set: ClosedSet,
  { home, derived, table }: AliasPlan,
  nameFor: AliasNamer,
): { text: string; edits: PlacedEdit[] } {
  const statements = set.slots
    .map(({ declaration }) => topLevelStatement(declaration))
    .filter(({ parent }) => parent === home);
  const isVisible = set.slots.some(
    ({ declaration }) =>
      hasExport(topLevelStatement(declaration)) && !ts.findAncestor(declaration, isInternal),
  );
  const isExported =
    statements.length < set.slots.length || (isVisible && !starExported(program).has(home));
  const name = nameFor(set.anchor, home, isExported || !ts.isExternalModule(home));
  const style = styleIn(program, home);
  const opening = `${isExported ? "export " : ""}type ${name} =`;
  const members = derived ? [derived] : set.values.map((value) => stringLiteral(value, style));
  const line = `${opening} ${members.join(" | ")}${style.semicolon}`;
  const lines =
    derived || line.length <= style.width
      ? [line]
      : [
          opening,
          ...members.map(
            (member, index) =>
              `${style.indent}| ${member}${index === members.length - 1 ? style.semicolon : ""}`,
          ),
        ];
  const edit =
    table?.getSourceFile() === home
      ? insertBelow(topLevelStatement(table), lines)
      : insertAbove(firstOverload(statements[0] ?? home), lines);
  return { text: name, edits: placed(home, edit) };
}

function isInternal(node: ts.Node): boolean {
  return ts.isClassElement(node) ? isPrivate(node) : ts.isBlock(node);
}

function hasExport(statement: ts.Node): boolean {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false;
}
