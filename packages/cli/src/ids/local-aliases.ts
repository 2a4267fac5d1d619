import { type Brand, brandOf, isStandard } from "@typerung/analysis/subjects/ids";
import { hasExportKeyword, namesIn, trailingComments } from "@typerung/analysis/syntax";
import type { Edit } from "@typerung/plugin/edits/edit";
import { startWithComments } from "@typerung/plugin/edits/insert-declaration";
import ts from "typescript";

export interface LocalAlias {
  readonly alias: ts.TypeAliasDeclaration;
  readonly brand: Brand;
}

/** The aliases that the rule's fix left in a file. One with a comment or an export is the author's. */
export function localAliases(program: ts.Program, file: ts.SourceFile): LocalAlias[] {
  return file.statements.filter(ts.isTypeAliasDeclaration).flatMap((alias) => {
    if (!ts.isIntersectionTypeNode(alias.type) || alias.typeParameters || isExportedByName(alias))
      return [];
    const hasComment =
      startWithComments(alias) < alias.getStart() ||
      trailingComments(file, alias.end).length > 0 ||
      /\/[/*]/.test(alias.getText());
    const brand = brandOf(program, program.getTypeChecker().getTypeFromTypeNode(alias.type));
    const isUsed = namesIn(file, alias.name.text).length > 1;
    return brand && isStandard(brand) && isUsed && !hasComment ? { alias, brand } : [];
  });
}

export function isExportedByName(alias: ts.TypeAliasDeclaration): boolean {
  return (
    hasExportKeyword(alias) ||
    namesIn(alias.getSourceFile(), alias.name.text).some(
      ({ parent }) => ts.isExportSpecifier(parent) && !parent.propertyName,
    )
  );
}

/** Removes aliases with their lines. A block of them that stands apart takes one blank line along. */
export function removals(file: ts.SourceFile, aliases: readonly LocalAlias[]): Edit[] {
  const { text } = file;
  const endAfter = (offset: number, pattern: RegExp): number =>
    offset + (pattern.exec(text.slice(offset))?.[0].length ?? 0);
  const blocks: { start: number; end: number }[] = [];
  for (const { alias } of aliases) {
    const end = endAfter(alias.end, /^[ \t]*(?:\r?\n[ \t]*)?/);
    const last = blocks.at(-1);
    if (last && text.slice(last.end, alias.getStart()).trim() === "") last.end = end;
    else blocks.push({ start: alias.getStart(), end });
  }
  return blocks.map(({ start, end }) => {
    const standsApart = /(?:^|\n[ \t]*\r?\n)[ \t]*$/.test(text.slice(0, start));
    return { start, end: standsApart ? endAfter(end, /^\s*/) : end, text: "" };
  });
}
