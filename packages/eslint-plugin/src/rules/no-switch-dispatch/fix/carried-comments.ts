import { append } from "@typerung/analysis/base";
import { commentsBetween } from "@typerung/analysis/syntax";
import ts from "typescript";
import { opensLine, spansLines } from "../../../edits/lines.ts";
import type { Dispatch } from "../dispatch.ts";
import { type Lines, sourceLines } from "./source-lines.ts";

/** Where the comments of a dispatch go, apart from those inside code that is copied whole. */
export interface CarriedComments {
  /** By label. */
  readonly above: ReadonlyMap<ts.Node, Lines>;
  readonly beside: ReadonlyMap<ts.Node, string>;
  readonly aboveLookup: Lines;
  readonly aboveFallback: Lines;
  readonly besideFallback: string;
}

/** A stretch of the dispatch, and the label (or the fallback) that its comments are about. */
interface Stretch {
  readonly end: number;
  readonly about: ts.Node | undefined;
  /** The code that is copied, comments and all. */
  readonly copied?: ts.TextRange | undefined;
}

export function carriedComments(dispatch: Dispatch): CarriedComments {
  const { branching, last, key } = dispatch;
  const file = last.getSourceFile();
  const stretches = stretchesOf(dispatch);
  const above = new Map<ts.Node | undefined, string[]>();
  const beside = new Map<ts.Node | undefined, string>();
  const aboveLookup: string[] = [];
  const within = (range: ts.TextRange | undefined, { pos, end }: ts.TextRange): boolean =>
    !!range && range.pos <= pos && end <= range.end;
  const headerEnd = branching.kind === "switch" ? branching.node.caseBlock.clauses.pos : 0;
  let at = 0;
  for (const comment of commentsBetween(file, branching.node.getStart(), last.end)) {
    while (at < stretches.length - 1 && (stretches[at]?.end ?? 0) <= comment.pos) at++;
    const copies = [stretches[at]?.copied, rangeOf(key)];
    if (copies.some((range) => within(range, comment))) continue;
    const lines = sourceLines(file, comment);
    const closesLine = !opensLine(file, comment.pos);
    if (comment.pos < headerEnd || (closesLine && !spansLines(file, headerEnd, comment.pos))) {
      aboveLookup.push(...lines);
      continue;
    }
    const previous = stretches[at - 1];
    const trails = closesLine && previous && !spansLines(file, previous.end, comment.pos);
    const { about } = (trails ? previous : stretches[at]) ?? {};
    if (closesLine && lines.length === 1 && !beside.has(about)) beside.set(about, comment.text);
    else for (const line of lines) append(above, about, line);
  }
  const labelled = <Value>(all: Map<ts.Node | undefined, Value>): Map<ts.Node, Value> =>
    new Map([...all].flatMap(([label, value]) => (label ? [[label, value]] : [])));
  return {
    above: labelled(above),
    beside: labelled(beside),
    aboveLookup,
    aboveFallback: above.get(undefined) ?? [],
    besideFallback: beside.get(undefined) ?? "",
  };
}

function stretchesOf({ branching, entries, fallback, last }: Dispatch): Stretch[] {
  const stretches: Stretch[] = entries.flatMap(({ node, labels, value }) => {
    const end = ts.isIfStatement(node) ? node.thenStatement.end : node.end;
    const own = labels.map((label) => ({
      end: label.node.end,
      about: label.node,
      copied: rangeOf(label.node),
    }));
    if (node === branching.fallback?.node) return own;
    return [...own, { end, about: labels[0]?.node, copied: value && rangeOf(value) }];
  });
  const [first, final] = [fallback?.statements[0], fallback?.statements.at(-1)];
  const copied = first && final && { pos: first.getStart(), end: final.end };
  if (fallback) {
    stretches.push({ end: (branching.fallback?.node ?? last).end, about: undefined, copied });
  }
  stretches.sort((a, b) => a.end - b.end);
  return [...stretches, { end: last.end, about: undefined }];
}

function rangeOf(node: ts.Node): ts.TextRange {
  return { pos: node.getStart(), end: node.end };
}
