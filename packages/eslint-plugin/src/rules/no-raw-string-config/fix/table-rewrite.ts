import {
  asLooseTable,
  depthOfStrings,
  isData,
  type Consequence,
  usesOfValueType,
  valueTypeAround,
} from "@typerung/analysis/subjects/closed-sets";
import {
  commentsBetween,
  hasExportKeyword,
  isModuleLink,
  type Table,
} from "@typerung/analysis/syntax";
import { isBuiltInType } from "@typerung/analysis/types";
import { referencesTo } from "@typerung/analysis/uses";
import ts from "typescript";
import { type Edit, insertAfter, placed } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { indentationAt, lineStart, spansLines } from "../../../edits/lines.ts";
import { useEdits } from "../../../edits/use-edits.ts";
import type { Rewrite } from "./rewrite.ts";

export interface TableRewrite extends Rewrite {
  readonly uses: readonly Consequence[];
  /**
   * Whether it is worth making. Most uses that analysis cannot vouch for want the wider type even
   * where they would compile. The type of the values is written to get a union, and of a
   * dependant nothing is known.
   */
  readonly isWanted: boolean;
}

/**
 * Makes a loose table constant, unless something relies on its wider type. `closedKeys` are keys
 * that are `string` now, and that the same fix narrows to the table's own.
 */
export function tableRewrite(
  program: ts.Program,
  table: Table,
  closedKeys: ReadonlySet<ts.Node> = new Set(),
): TableRewrite | undefined {
  const own = asLooseTable(program, table)?.uses;
  const needsWidth = ({ kind, at }: Consequence): boolean =>
    kind === "relied" || kind === "missing-key" || (kind === "open-key" && !closedKeys.has(at));
  const edits = own && !own.some(needsWidth) ? declarationEdits(program, table) : undefined;
  if (!own || !edits) return undefined;
  const isOther = (use: Consequence): boolean =>
    use.kind !== "unproved" || !valueTypeAround(use.at);
  const valueTypes = new Set(
    own.flatMap((use) => (!isOther(use) && valueTypeAround(use.at)) || []),
  );
  const direct = own.filter(isOther);
  const uses = [...direct, ...[...valueTypes].flatMap((it) => usesOfValueType(program, table, it))];
  const { declaration, literal } = table;
  // The type of a value that is not written out may have no name that a declaration file can use.
  const { declaration: declares, composite } = program.getCompilerOptions();
  const mayBeNameless =
    (declares ?? composite) && !isData(literal) && mayBeSeenOutside(program, table);
  return {
    uses,
    edits: [...placed(declaration, ...edits), ...useEdits(uses, () => [])],
    doubt:
      uses.find(({ kind }) => kind === "unproved") ??
      (mayBeNameless ? { at: declaration } : undefined),
    isWanted:
      (!mayBeNameless || valueTypes.size > 0) &&
      direct.every((use) => use.kind !== "unproved" || use.dependant !== undefined),
  };
}

function declarationEdits(program: ts.Program, table: Table): Edit[] | undefined {
  const { declaration, name, literal } = table;
  const { type } = declaration;
  // That option cannot read a type off `satisfies`.
  const { isolatedDeclarations } = program.getCompilerOptions();
  if (!type) {
    const depth = depthOfStrings(literal) ?? 1;
    const record = `${"Record<string, ".repeat(depth)}string${">".repeat(depth)}`;
    const isPlain = isolatedDeclarations || !isBuiltInType(program, declaration, "Record");
    const ending = isPlain ? " as const" : ` as const satisfies ${record}`;
    return [...unfolded(literal, ending.length), insertAfter(literal, ending)];
  }
  if (isolatedDeclarations && mayBeSeenOutside(program, table)) return undefined;
  const file = declaration.getSourceFile();
  const remarks = commentsBetween(file, name.end, type.getStart()).map(({ text }) => text);
  if (remarks.some((text) => text.startsWith("//"))) return undefined;
  const ending = [" as const satisfies", ...remarks, type.getText()].join(" ");
  return [
    { start: name.end, end: type.end, text: "" },
    ...unfolded(literal, ending.length - (type.end - name.end)),
    insertAfter(literal, ending),
  ];
}

/** No common style allows longer lines. */
const WIDEST = 120;

/** Gives each entry a line of its own, if the table's one line would grow too long. */
function unfolded(literal: ts.ObjectLiteralExpression, growth: number): Edit[] {
  const file = literal.getSourceFile();
  const { eol, indent, trailingComma } = styleOf(file);
  const start = literal.getStart();
  const length = literal.end - lineStart(file, start) + 1;
  const outgrows = length <= WIDEST && length + growth > WIDEST;
  if (!outgrows || spansLines(file, start, literal.end)) return [];
  if (commentsBetween(file, start, literal.end).length > 0) return [];
  const margin = eol + indentationAt(file, start);
  const { properties } = literal;
  const comma = properties.hasTrailingComma ? "" : trailingComma;
  return [
    ...properties.map((each) => ({ start: each.pos, end: each.getStart(), text: margin + indent })),
    { start: properties.end, end: literal.end - 1, text: comma + margin },
  ];
}

function mayBeSeenOutside(program: ts.Program, { declaration }: Table): boolean {
  return (
    ts.isPropertyDeclaration(declaration) ||
    !ts.isExternalModule(declaration.getSourceFile()) ||
    hasExportKeyword(declaration) ||
    referencesTo(program, declaration).some(
      (name) => isModuleLink(name) || ts.isTypeQueryNode(name.parent),
    )
  );
}
