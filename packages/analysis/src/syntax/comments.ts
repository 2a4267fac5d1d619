import { forEachComment } from "ts-api-utils";
import ts from "typescript";
import { cachedPer, firstIndexWhere } from "../base/index.ts";

export interface Comment extends ts.TextRange {
  /** The whole comment, with its `//` or its `/*` marks. */
  readonly text: string;
}

/** Every comment in the file, in source order. */
export const commentsOf = cachedPer((file: ts.SourceFile): readonly Comment[] => {
  const comments = new Map<number, Comment>();
  forEachComment(file, (text, { pos, end }) => {
    comments.set(pos, { pos, end, text: text.slice(pos, end) });
  });
  return [...comments.values()].sort((a, b) => a.pos - b.pos);
});

/** The comments that lie wholly between two offsets. */
export function commentsBetween(file: ts.SourceFile, start: number, end: number): Comment[] {
  if (!/\/[/*]/.test(file.text.slice(start, end))) return [];
  const comments = commentsOf(file);
  return comments.slice(
    firstIndexWhere(comments, (comment) => comment.pos >= start),
    firstIndexWhere(comments, (comment) => comment.end > end),
  );
}

/** The comments above a node. One that ends the line before belongs to the code on that line. */
export function leadingComments(node: ts.Node): Comment[] {
  const { text } = node.getSourceFile();
  return withText(text, ts.getLeadingCommentRanges(text, node.pos));
}

/** The comments that follow an offset on its line. */
export function trailingComments(file: ts.SourceFile, offset: number): Comment[] {
  return withText(file.text, ts.getTrailingCommentRanges(file.text, offset));
}

function withText(source: string, ranges: readonly ts.TextRange[] = []): Comment[] {
  return ranges.map(({ pos, end }) => ({ pos, end, text: source.slice(pos, end) }));
}
