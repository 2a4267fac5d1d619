import type { FileStyle } from "../../../edits/file-style.ts";

/** Where a piece of new code goes. */
export interface Layout {
  readonly style: FileStyle;
  /** The indentation of the line on which it starts. */
  readonly margin: string;
  /** How much of that line other code takes. */
  readonly column: number;
}

/** Items in brackets: on one line if they fit, or else one to a line. */
export function enclosed(
  brackets: "[]" | "{}" | "()",
  items: readonly string[],
  { style, margin, column }: Layout,
): string {
  const [opening = "", closing = ""] = brackets;
  const line = [opening, items.join(", "), closing].join(
    brackets === "{}" ? style.bracePadding : "",
  );
  if (column + line.length <= style.width && !line.includes("\n")) return line;
  const newLine = style.eol + margin + style.indent;
  return (
    opening +
    newLine +
    items.join(`,${newLine}`) +
    style.trailingComma +
    style.eol +
    margin +
    closing
  );
}
