import {
  fieldsLiteralOf,
  membersOfDeclaration,
  type Twins,
} from "@typerung/analysis/subjects/schemas";
import { type Comment, leadingComments, trailingComments } from "@typerung/analysis/syntax";
import type ts from "typescript";
import { type Edit, insertAt, insertBefore } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { indentationAt, opensLine } from "../../../edits/lines.ts";

/**
 * Copies the comments on a type's members to the schema's fields, from where editors show them for
 * the derived type. It gives `undefined` if one has no place there.
 */
export function moveComments(
  { declaration, schema }: Twins,
  comments: readonly Comment[],
): Edit[] | undefined {
  const file = declaration.getSourceFile();
  if (schema.declaration.getSourceFile() !== file) return undefined;
  if (comments.some(({ text }) => /@ts-|(?:es|ox)lint-|-ignore\b/.test(text))) return undefined;
  const keyOf = ({ name }: ts.NamedDeclaration): string | undefined =>
    name?.getText().replace(/^["']|\??["']$/g, "");
  const fields = new Map(
    fieldsLiteralOf(schema.declaration)?.properties.map((field) => [keyOf(field), field]),
  );

  const edits: Edit[] = [];
  let moved = 0;
  for (const member of membersOfDeclaration(declaration) ?? []) {
    const [above, beside] = [leadingComments(member), trailingComments(file, member.end)];
    if (above.length + beside.length === 0) continue;
    const field = fields.get(keyOf(member));
    if (!field || !opensLine(file, field.getStart())) return undefined;
    const newLine = styleOf(file).eol + indentationAt(file, field.getStart());
    const reindent = ({ text }: Comment): string =>
      text.replace(/\r?\n[ \t]*(?=\*)/g, `${newLine} `);
    const end = field.end + Number(file.text[field.end] === ",");
    const endsLine = /[\r\n]/.test(file.text.charAt(end));
    const leading = endsLine ? above : [...above, ...beside];
    edits.push(insertBefore(field, leading.map((each) => reindent(each) + newLine).join("")));
    if (endsLine) edits.push(insertAt(end, beside.map((each) => ` ${reindent(each)}`).join("")));
    moved += above.length + beside.length;
  }
  return moved === comments.length ? edits : undefined;
}
