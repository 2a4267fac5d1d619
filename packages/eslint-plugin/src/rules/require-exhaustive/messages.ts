import type { Branching, Sign } from "@typerung/analysis/subjects/branches";
import type ts from "typescript";

export const MESSAGES = {
  missingMembers:
    "`{{subject}}` can also be {{members}}, which this {{construct}} does not handle.",
  unlistedMembers:
    "`{{subject}}` can also be {{members}}, which this {{construct}} leaves to its fallback. List each member, so that a new one stands out.",
  forgottenMembers:
    "`{{subject}}` can also be {{members}}, which this {{construct}} leaves to its fallback. {{sign}} Handle it, or name it there if that is meant.",
  missingEntries:
    "`{{map}}` has no entry for {{members}}, so a lookup can give `undefined`. Add one, or say in a comment why {{members}} needs none.",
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

/** Why a member looks forgotten. */
export const SIGNS = {
  cast: "The cast to `never` there keeps the compiler from saying so.",
  rejected: "That treats it as a fault or as an unknown value.",
  listed: "That names the members which it is meant for.",
  unrendered: "That renders nothing.",
  siblings: "The switches like it in this project have a case for it.",
} as const satisfies Record<Sign, string>;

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
