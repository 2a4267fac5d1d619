import { walk } from "@typerung/analysis/syntax";
import ts from "typescript";
import { styleOf } from "../../../edits/file-style.ts";
import { indentationAt } from "../../../edits/lines.ts";

/** Lines without their margin. A line break inside a string or template is part of its line. */
export type Lines = readonly string[];

export type Fits = (line: string) => boolean;

/** The author's text in a range, with the first line's margin taken off all. */
export function sourceLines(
  file: ts.SourceFile,
  { pos, end }: ts.TextRange,
  nodes: readonly ts.Node[] = [],
): string[] {
  const strings: ts.TextRange[] = [];
  for (const root of nodes) {
    walk(root, (node) => {
      if (!ts.isStringLiteral(node) && !ts.isTemplateLiteralToken(node)) return;
      if (node.getText().includes("\n")) strings.push({ pos: node.getStart(), end: node.end });
    });
  }
  const margin = indentationAt(file, pos);
  const lines: string[] = [];
  let start = pos;
  const cut = (stop: number): void => {
    const line = file.text.slice(start, stop).trimEnd();
    lines.push(line.startsWith(margin) ? line.slice(margin.length) : line.trimStart());
  };
  for (const { 0: lineBreak, index } of file.text.slice(pos, end).matchAll(/\r?\n/g)) {
    const offset = pos + index;
    if (strings.some((string) => string.pos < offset && offset < string.end)) continue;
    cut(offset);
    start = offset + lineBreak.length;
  }
  cut(end);
  return lines;
}

export function nodeLines(node: ts.Node): string[] {
  return sourceLines(node.getSourceFile(), { pos: node.getStart(), end: node.end }, [node]);
}

/** Puts text before the first line and after the last. */
export function surround(before: string, lines: Lines, after: string): string[] {
  return lines.map(
    (line, at) => (at === 0 ? before : "") + line + (at === lines.length - 1 ? after : ""),
  );
}

export function indented(lines: Lines, indent: string): string[] {
  return lines.map((line) => line && indent + line);
}

/** Text that starts where the cursor is, on a line with the given margin. */
export function joinLines(file: ts.SourceFile, lines: Lines, margin: string): string {
  return [...lines.slice(0, 1), ...indented(lines.slice(1), margin)].join(styleOf(file).eol);
}

/** Tells whether a line is within the file's width at a margin. A tab counts as four. */
export function fitter(file: ts.SourceFile, margin: string): Fits {
  return (line) => (margin + line).replaceAll("\t", "    ").length <= styleOf(file).width;
}
