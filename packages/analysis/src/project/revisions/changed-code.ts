import type ts from "typescript";
import { DEEPEST_SYNTAX } from "../../base/index.ts";
import { childrenOf } from "../../syntax/index.ts";
import { areSealedBodies } from "./sealed-code.ts";

/** The function bodies and top-level statements in which two versions of a file differ. */
export interface ChangedCode {
  readonly before: ts.Node[];
  readonly after: ts.Node[];
}

/** Compares two versions of a file, comments and layout aside. Each body that it gives is sealed. */
export function changedCode(before: ts.SourceFile, after: ts.SourceFile): ChangedCode {
  const changed: ChangedCode = { before: [], after: [] };
  const readsSame = (a: ts.Node | undefined, b: ts.Node | undefined): boolean =>
    a !== undefined && a.getText(before) === b?.getText(after);

  /** Whether two nodes differ in sealed bodies alone, which it then lists. */
  const align = (a: ts.Node, b: ts.Node, depth: number): boolean => {
    if (readsSame(a, b)) return true;
    const count = changed.before.length;
    const [olds, news] = [childrenOf(a), childrenOf(b)];
    const isAligned =
      depth < DEEPEST_SYNTAX &&
      a.kind === b.kind &&
      olds.length > 0 &&
      olds.length === news.length &&
      tokensBetween(before, a, olds) === tokensBetween(after, b, news) &&
      olds.every((child, at) => news[at] !== undefined && align(child, news[at], depth + 1));
    if (isAligned) return true;
    changed.before.length = changed.after.length = count;
    if (!areSealedBodies(a, b)) return false;
    changed.before.push(a);
    changed.after.push(b);
    return true;
  };

  const [olds, news] = [[...before.statements], [...after.statements]];
  let start = 0;
  while (readsSame(olds[start], news[start])) start += 1;
  while (Math.min(olds.length, news.length) > start && readsSame(olds.at(-1), news.at(-1))) {
    olds.pop();
    news.pop();
  }
  const [removed, added] = [olds.slice(start), news.slice(start)];
  if (removed.length !== added.length) return { before: removed, after: added };
  const unaligned = removed.map((statement, at) => {
    const other = added[at];
    return other === undefined || !align(statement, other, 0);
  });
  return {
    before: [...changed.before, ...removed.filter((_, at) => unaligned[at])],
    after: [...changed.after, ...added.filter((_, at) => unaligned[at])],
  };
}

/** The keywords and punctuation around a node's children, which are not nodes themselves. */
function tokensBetween(file: ts.SourceFile, node: ts.Node, children: readonly ts.Node[]): string {
  const starts = [node.getStart(file), ...children.map(({ end }) => end)];
  return starts
    .map((start, at) => file.text.slice(start, children[at]?.pos ?? node.end).replace(/\s+/g, ""))
    .join(" ");
}
