import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { type Edit, mergeEdits } from "../edits/edit.ts";
import type { Finding, Message } from "../rule/finding.ts";
import type { Context } from "./hosted-rule.ts";

/** A finding, ready for the linter. */
export interface Report {
  readonly finding: Finding<string>;
  readonly loc: TSESTree.SourceLocation;
  /** Under a comment that turns the rule off. The linter has to see it, or calls that comment unused. */
  readonly isDisabled: boolean;
  readonly fix?: Edit | undefined;
}

export function reportFindings(context: Context, reports: readonly Report[]): void {
  for (const { finding, loc, fix } of reports) {
    context.report({
      ...messageOf(finding),
      loc,
      fix: fix ? () => toFix(fix) : null,
      suggest: (finding.suggestions ?? []).map((suggestion) => ({
        ...messageOf(suggestion),
        fix: () => toFix(mergeEdits(context.sourceCode.text, suggestion.edits)),
      })),
    });
  }
}

/** Reports what is wrong with the set-up, at the top of the file. */
export function reportFault(context: Context, fault: Message<string>): void {
  context.report({ ...messageOf(fault), loc: { line: 1, column: 0 } });
}

function messageOf({ messageId, data = {} }: Message<string>): Required<Message<string>> {
  return { messageId, data };
}

function toFix({ start, end, text }: Edit): TSESLint.RuleFix {
  return { range: [start, end], text };
}
