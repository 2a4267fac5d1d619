/** A bracketed, comma-separated list in JSON or JavaScript, by its offsets. */
export interface List {
  readonly open: number;
  readonly close: number;
  readonly items: readonly { readonly start: number; readonly end: number }[];
}

/** The text of an item. Its lines are joined by "\n", and indented as if it stood alone. */
export type Item = (layout: "inline" | "block") => string;

const TRIVIA = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;
const TRIVIA_ON_LINE = /^(?:[ \t]|\/\/.*|\/\*[^]*?\*\/)*/;

export function lineEndOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

/** One level of a file's indentation. */
export function indentUnitOf(text: string): string {
  return /^[ \t]+(?=[^\s*/])/m.exec(text.replace(/\/\*[^]*?\*\/(?=\s)/g, ""))?.[0] ?? "  ";
}

/** Lays text out to continue the line on which `offset` lies. */
export function continuedAt(text: string, offset: number, lines: string): string {
  return lines.replaceAll("\n", lineEndOf(text) + indentAt(text, offset));
}

/** Adds a last item. Comments stay with what they followed, and no other line is reformatted. */
export function withLastItem(text: string, list: List, item: Item): string {
  const last = list.items.at(-1);
  if (!last) return withOnlyItem(text, list, item);
  const next = last.end + lengthOf(TRIVIA, text, last.end);
  const hasComma = text[next] === ",";
  const after = hasComma ? next + 1 : last.end;
  const at = after + text.slice(after, list.close).trimEnd().length;
  const head = text.slice(0, last.end) + (hasComma ? "" : ",");
  const onOwnLine = text.slice(at, list.close).includes("\n") || startsLine(text, last.start);
  const end = onOwnLine ? at + lengthOf(/^[ \t]*(?=\r?\n)/, text, at) : at;
  const added = onOwnLine ? `\n${item("block")}` : ` ${item("inline")}`;
  const laidOut = continuedAt(text, last.start, added) + (hasComma ? "," : "");
  return head + text.slice(last.end, end) + laidOut + text.slice(end);
}

/** Adds a first item, above any comment that introduces the old first. */
export function withFirstItem(text: string, list: List, item: Item): string {
  const [first] = list.items;
  if (!first) return withOnlyItem(text, list, item);
  const at = list.open + 1 + lengthOf(TRIVIA_ON_LINE, text, list.open + 1);
  if (at < first.start) {
    return splice(text, at, continuedAt(text, first.start, `\n${item("block")},`));
  }
  const inside = list.open + 1 + lengthOf(/^[ \t]*/, text, list.open + 1);
  return splice(text, inside, `${item("inline")}, `);
}

function withOnlyItem(text: string, { open, close }: List, item: Item): string {
  const comments = text.slice(open + 1, close).trimEnd();
  const indented = `\n${item("block")}`.replaceAll("\n", `\n${indentUnitOf(text)}`);
  const added = continuedAt(text, open, `${indented}\n`);
  return text.slice(0, open + 1) + comments + added + text.slice(close);
}

function lineBefore(text: string, offset: number): string {
  return text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(lineBefore(text, offset))?.[0] ?? "";
}

function startsLine(text: string, offset: number): boolean {
  return lineBefore(text, offset).trim() === "";
}

function lengthOf(pattern: RegExp, text: string, offset: number): number {
  return pattern.exec(text.slice(offset))?.[0].length ?? 0;
}

function splice(text: string, offset: number, added: string): string {
  return text.slice(0, offset) + added + text.slice(offset);
}
