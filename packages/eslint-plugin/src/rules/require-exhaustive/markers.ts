import {
  type Branching,
  type Coverage,
  lastStatementOf,
  meansNothing,
  namesMember,
} from "@typerung/analysis/subjects/branches";
import { commentsOf, trailingComments } from "@typerung/analysis/syntax";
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
  return closingComments(branching).some((text) => /^\/[/*]\s*no default\b/i.test(text));
}

/** Whether a switch ends with a comment that names each missing member, so none was forgotten. */
export function isExplained(branching: Branching, { missing }: Coverage): boolean {
  if (branching.kind !== "switch") return false;
  const said = closingComments(branching).join(" ");
  const real = missing.filter((member) => !meansNothing(member));
  return real.length > 0 && real.every((member) => namesMember(said, member));
}

function closingComments(branching: Branching): string[] {
  if (branching.kind === "ternary") return [];
  const file = branching.node.getSourceFile();
  const end =
    branching.kind === "switch" ? branching.node.caseBlock.clauses.end : branching.last.end;
  return [
    ...trailingComments(file, end),
    ...(ts.getLeadingCommentRanges(file.text, end) ?? []),
  ].map(({ pos, end }) => file.text.slice(pos, end));
}
