import { type Edit, insertAt } from "@typerung/plugin/edits/edit";
import { styleOf } from "@typerung/plugin/edits/file-style";
import type ts from "typescript";

/**
 * Adds a member to an alias: `type User = Row & { id: UserId }`. Each member's edits bring the same
 * braces, which replace the characters on either side so that any number of members land between them.
 */
export function overlay({ type }: ts.TypeAliasDeclaration, member: string): Edit[] {
  const file = type.getSourceFile();
  const { indent, eol, semicolon } = styleOf(file);
  const { end } = type;
  const [last, next] = [file.text.charAt(end - 1), file.text.charAt(end)];
  return [
    { start: end - 1, end, text: `${last} & {` },
    insertAt(end, `${eol}${indent}${member}${semicolon}`),
    { start: end, end: end + next.length, text: `${eol}}${next}` },
  ];
}
