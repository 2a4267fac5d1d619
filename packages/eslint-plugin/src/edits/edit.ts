import type ts from "typescript";

/** Replaces the text from `start` up to `end`. Offsets are TypeScript's, and skip a BOM. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function insertAt(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function insertBefore(node: ts.Node, text: string): Edit {
  return insertAt(node.getStart(), text);
}

export function insertAfter(node: ts.Node, text: string): Edit {
  return insertAt(node.end, text);
}

export function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

/** Equal edits have equal keys. */
export function editKey({ start, end, text }: Edit): string {
  return `${start}:${end}:${text}`;
}

/** Whether two edits claim the same text. Insertions at one offset do not: they queue up. */
export function collide(a: Edit, b: Edit): boolean {
  return a.start < b.end && b.start < a.end;
}

/** One edit that does the work of several that do not collide. A repeated edit counts once. */
export function mergeEdits(source: string, edits: readonly Edit[]): Edit {
  const distinct = new Map(edits.map((edit) => [editKey(edit), edit]));
  const ordered = [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end);
  const start = ordered[0]?.start ?? 0;
  let end = start;
  let text = "";
  for (const edit of ordered) {
    text += source.slice(end, edit.start) + edit.text;
    end = edit.end;
  }
  return { start, end, text };
}

/** The source with the edits made. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  const { start, end, text } = mergeEdits(source, edits);
  return source.slice(0, start) + text + source.slice(end);
}

/** An edit, with the file that it is for. */
export interface PlacedEdit extends Edit {
  readonly file: ts.SourceFile;
}

export function placed(node: ts.Node, ...edits: Edit[]): PlacedEdit[] {
  return edits.map((edit) => ({ ...edit, file: node.getSourceFile() }));
}

/** The same insertion as a replacement of the next character, so that it comes last at its offset. */
export function claiming(file: ts.SourceFile, { start, text }: Edit): Edit {
  const next = file.text.charAt(start);
  return { start, end: start + next.length, text: text + next };
}
