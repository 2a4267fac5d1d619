import type { Branching } from "@typerung/analysis/branches/branching";
import { lastStatementOf } from "@typerung/analysis/branches/flow";
import { commentsOf, trailingComments } from "@typerung/analysis/syntax/comments";
import ts from "typescript";
import type { Finding } from "../../rule/finding.ts";
import type { MessageId } from "./messages.ts";

const MARKER = "TODO(typerung)";

export const PARTIAL_MARK = "// no default";

/** The comment that keeps a scaffolded case reported. */
export function markerFor(label: string): string {
  return `// ${MARKER}: handle ${label}`;
}

/** A report for each marker in the file, whatever has become of the code around it. */
export function undecidedCases(file: ts.SourceFile): Finding<MessageId>[] {
  if (!file.text.includes(MARKER)) return [];
  return commentsOf(file).flatMap(({ pos, end, text }) => {
    const words = text.replace(/^\/[/*][\s*]*|\s*\*\/$/g, "");
    if (!words.startsWith(MARKER)) return [];
    const label = /^: handle (.+)/.exec(words.slice(MARKER.length))?.[1];
    const member = label === undefined ? "This case" : `The case for ${label}`;
    const members = label === undefined ? [] : [label];
    return [{ messageId: "undecidedCase", at: { pos, end }, data: { member }, members }];
  });
}

/** Whether a marker stands in the branching. */
export function hasMarker(branching: Branching): boolean {
  const { node } = branching;
  const { end } = branching.kind === "ternary" ? node : lastStatementOf(branching);
  return node.getSourceFile().text.slice(node.getStart(), end).includes(MARKER);
}

/** Whether `// no default` follows the last arm. */
export function isMarkedPartial(branching: Branching): boolean {
  if (branching.kind === "ternary") return false;
  const file = branching.node.getSourceFile();
  const end =
    branching.kind === "switch" ? branching.node.caseBlock.clauses.end : branching.last.end;
  return [
    ...trailingComments(file, end),
    ...(ts.getLeadingCommentRanges(file.text, end) ?? []),
  ].some(({ pos, end }) => /^\/[/*]\s*no default\b/i.test(file.text.slice(pos, end)));
}
