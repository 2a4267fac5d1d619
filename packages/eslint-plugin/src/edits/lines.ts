import type ts from "typescript";

/** The offset at which the line holding `offset` starts. */
export function lineStart(file: ts.SourceFile, offset: number): number {
  return offset - file.getLineAndCharacterOfPosition(offset).character;
}

/** The white space that opens the line holding `offset`. */
export function indentationAt(file: ts.SourceFile, offset: number): string {
  const indentation = /[ \t]*/y;
  indentation.lastIndex = lineStart(file, offset);
  return indentation.exec(file.text)?.[0] ?? "";
}

/** Whether only white space precedes `offset` on its line. */
export function opensLine(file: ts.SourceFile, offset: number): boolean {
  return lineStart(file, offset) + indentationAt(file, offset).length >= offset;
}

/** Whether two offsets are on different lines. */
export function spansLines(file: ts.SourceFile, start: number, end: number): boolean {
  return lineStart(file, start) !== lineStart(file, end);
}
