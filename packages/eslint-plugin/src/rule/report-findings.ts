import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { type Edit, mergeEdits } from "../edits/edit.ts";
import { type Directive, disabledPlaces } from "./disabled-places.ts";
import type { Locator } from "./embedded-scripts.ts";
import { type Finding, type Message, startOf } from "./finding.ts";
import { planFixes } from "./plan-fixes.ts";

type Context<Id extends string> = Pick<
  TSESLint.RuleContext<Id, unknown[]>,
  "id" | "report" | "sourceCode"
>;

/** ESLint has this method; typescript-eslint's type for its source code does not list it. */
interface WithDirectives {
  getDisableDirectives(): { directives: Directive[] };
}

/** Hands findings to ESLint, with their fixes planned together. Returns those not disabled. */
export function reportFindings<Id extends string>(
  context: Context<Id>,
  findings: readonly Finding<Id>[],
): Finding<Id>[] {
  const { sourceCode } = context;
  // ESLint drops disabled reports only afterwards, when their edits would be in a shared fix.
  const { directives } = (sourceCode as typeof sourceCode & WithDirectives).getDisableDirectives();
  const isDisabled = disabledPlaces(directives, context.id);
  const locate = (finding: Finding<Id>): TSESTree.SourceLocation => ({
    start: sourceCode.getLocFromIndex(startOf(finding)),
    end: sourceCode.getLocFromIndex(finding.at.end),
  });
  const active = findings.filter((finding) => !isDisabled(locate(finding).start));
  const plan = planFixes(sourceCode.text, active);
  for (const finding of findings) {
    const fix = plan.get(finding);
    context.report({
      ...messageOf(finding),
      loc: locate(finding),
      fix: fix ? () => toFix(fix) : null,
      suggest: (finding.suggestions ?? []).map((suggestion) => ({
        ...messageOf(suggestion),
        fix: () => toFix(mergeEdits(sourceCode.text, suggestion.edits)),
      })),
    });
  }
  return active;
}

/**
 * Reports findings in the script of a Vue or Svelte file, with no fixes: TypeScript's offsets are
 * not ESLint's there, and the template may use a declaration in ways the checker never sees.
 */
export function reportEmbeddedFindings<Id extends string>(
  context: Context<Id>,
  locate: Locator,
  findings: readonly Finding<Id>[],
): void {
  for (const finding of findings) {
    const loc = locate(finding.at);
    if (loc) context.report({ ...messageOf(finding), loc });
  }
}

function messageOf<Id extends string>({
  messageId,
  data = {},
}: Message<Id>): Required<Message<Id>> {
  return { messageId, data };
}

function toFix({ start, end, text }: Edit): TSESLint.RuleFix {
  return { range: [start, end], text };
}
