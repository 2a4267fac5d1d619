import type { Branching } from "@typerung/analysis/subjects/branches";
import type ts from "typescript";

export const MESSAGES = {
  missingMembers:
    "`{{subject}}` can also be {{members}}, which this {{construct}} does not handle.",
  unlistedMembers:
    "`{{subject}}` can also be {{members}}, which this {{construct}} leaves to its fallback. List each member, so that a new one stands out.",
  missingGuard:
    "This {{construct}} handles every value of `{{subject}}`, but would still compile if one were added. Add a `never` check.",
  undecidedCase:
    "{{member}} is still undecided. Write what should happen, or keep what happens now, and delete this comment.",
  addCases: "Add the missing cases, doing what they do today.",
  addThrowingCases: "Add the missing cases, and throw in them.",
  markPartial: "Mark this {{construct}} as partial on purpose, with `// no default`.",
  addThrowingGuard: "Add a `never` check that throws on an unknown value.",
  useHelper: "Call `{{helper}}` in place of this `throw`.",
} as const;

export type MessageId = keyof typeof MESSAGES;

const CONSTRUCTS = {
  switch: "switch",
  if: "if-chain",
  ternary: "ternary chain",
} as const satisfies Record<Branching["kind"], string>;

/** What every message about a branching can name. */
export function wordsFor({ kind, subject }: Branching): { subject: string; construct: string } {
  return { subject: oneLine(subject), construct: CONSTRUCTS[kind] };
}

export function oneLine(node: ts.Node): string {
  return node.getText().replace(/\s*[\r\n]\s*(?=(\??\.)?)/g, (_, dot) => (dot ? "" : " "));
}
