import ts from "typescript";
import { type Edit, insertAfter, insertBefore, replace } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { indentationAt, opensLine } from "../../../edits/lines.ts";
import { stringLiteral } from "../../../edits/literals.ts";
import type { Suggestion } from "../../../rule/finding.ts";
import type { MessageId } from "../messages.ts";

/**
 * Names a step for the start of its template, and makes the template its key. With the name alone,
 * every run of the step would get the first one's cached result.
 */
export function moveToKey(
  call: ts.CallExpression,
  options: ts.Expression | undefined,
): Suggestion<MessageId>[] {
  const [id] = call.arguments;
  if (!id || !ts.isTemplateExpression(id)) return [];
  const words = id.head.text.replace(/[\s#(./:=[_-]+$/, "");
  const addition = addField(call, options, `key: ${id.getText()}`);
  if (words === "" || !addition) return [];
  const name = stringLiteral(words, styleOf(call.getSourceFile()));
  return [{ messageId: "moveToKey", data: { name }, edits: [replace(id, name), addition] }];
}

function addField(
  call: ts.CallExpression,
  options: ts.Expression | undefined,
  field: string,
): Edit | undefined {
  const file = call.getSourceFile();
  const { bracePadding, eol } = styleOf(file);
  if (!options) {
    const last = call.arguments.at(-1);
    const isComplete = last && call.arguments.length > 1 && !ts.isSpreadElement(last);
    return isComplete ? insertAfter(last, `, {${bracePadding}${field}${bracePadding}}`) : undefined;
  }
  const first = ts.isObjectLiteralExpression(options) ? options.properties[0] : undefined;
  if (!first) return undefined;
  const start = first.getStart();
  const gap = opensLine(file, start) ? eol + indentationAt(file, start) : " ";
  return insertBefore(first, `${field},${gap}`);
}
