import ts from "typescript";
import { lineEndOf, withLastItem } from "../files/list-edit.ts";
import type { ConfigSource } from "./config-source.ts";

export function appended(
  text: string,
  node: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression | ts.CallExpression,
  added: readonly string[],
): string {
  const elements = ts.isCallExpression(node)
    ? node.arguments
    : ts.isArrayLiteralExpression(node)
      ? node.elements
      : node.properties;
  const items = elements.map((element) => ({ start: element.getStart(), end: element.end }));
  const list = { open: elements.pos - 1, close: node.end - 1, items };
  return withLastItem(text, list, (layout) => added.join(layout === "block" ? ",\n" : ", "));
}

/** `text` differs from the source only further down than its imports. */
export function withImports(
  { file, leadingImports }: ConfigSource,
  text: string,
  lines: readonly string[],
): string {
  const lineEnd = lineEndOf(text);
  const last = leadingImports.at(-1);
  if (last) {
    const at = ts.getTrailingCommentRanges(text, last.end)?.at(-1)?.end ?? last.end;
    return text.slice(0, at) + lines.map((line) => lineEnd + line).join("") + text.slice(at);
  }
  // A JSDoc comment belongs to the statement below it, and `// @ts-check` to the top of the file.
  const doc = ts.getLeadingCommentRanges(text, 0)?.at(-1);
  const at = doc && text.startsWith("/**", doc.pos) ? doc.pos : file.getStart();
  return text.slice(0, at) + [...lines, "", ""].join(lineEnd) + text.slice(at);
}

export function punctuationOf({ file }: ConfigSource): { quote: '"' | "'"; semicolon: string } {
  return {
    quote: quoteIn(file) === "'" ? "'" : '"',
    semicolon: file.statements.some((each) => each.getText().endsWith(";")) ? ";" : "",
  };
}

function quoteIn(node: ts.Node): string | undefined {
  return ts.isStringLiteral(node) ? node.getText()[0] : node.forEachChild(quoteIn);
}
