import { basename } from "node:path";
import { slipAround } from "@typerung/analysis/subjects/unfinished-code";
import { editKey } from "../edits/edit.ts";
import type { Parsed } from "../freshness/refresh.ts";
import type { Finding } from "../rule/finding.ts";
import { looksUnfinished, type View } from "./view.ts";

export const heldFix = "Fix it now. It is not fixed on save, because {{reason}}.";

/** A rule's findings, with each autofix that is unproved or rests on unfinished code as a suggestion. */
export function holdFixes<Id extends string>(
  view: View,
  rule: { readonly name: string; readonly meta: { readonly hasSuggestions?: boolean } },
  find: (parsed: Parsed) => readonly Finding<Id>[],
): readonly Finding<Id | "heldFix">[] {
  const findings = find(view);
  if (!findings.some(({ edits }) => edits?.length)) return findings;
  const outcomes = (view.obstacle ? [] : view.otherOutcomes).map(({ program, unsaved }) => ({
    fixes: new Set(find({ file: view.file, program }).map(fixKey)),
    unsaved,
  }));

  const reasonToHold = (finding: Finding<Id>): string | undefined => {
    const differing = outcomes.find(({ fixes }) => !fixes.has(fixKey(finding)));
    if (differing) return `${basename(differing.unsaved)} has unsaved changes`;
    // A soft brand takes any string, so it holds whatever a function's body turns into.
    if (rule.name === "no-unbranded-id" || !("kind" in finding.at)) return undefined;
    const slip = slipAround(view.program, finding.at);
    return slip && looksUnfinished(slip);
  };

  return findings.map((finding) => {
    const { edits = [], suggestions = [] } = finding;
    const reason =
      edits.length > 0 && (finding.heldBecause ?? view.obstacle ?? reasonToHold(finding));
    if (!reason) return finding;
    const held = { messageId: "heldFix", data: { reason }, edits } as const;
    const offered = rule.meta.hasSuggestions ? [held, ...suggestions] : [];
    return { ...finding, edits: undefined, suggestions: offered };
  });
}

function fixKey({ edits = [] }: Finding<string>): string {
  return JSON.stringify(edits.map(editKey));
}
