import { type UncheckedOption, uncheckedOptions } from "@typerung/analysis/subjects/outside-data";
import { createRule } from "../../rule/create-rule.ts";
import type { Suggestion } from "../../rule/finding.ts";
import type { Subject } from "../../rule/subject.ts";
import { wordList } from "../../rule/word-list.ts";
import { choicesEdits } from "./fix/choices-edits.ts";
import { guardEdits } from "./fix/guard-edits.ts";
import { type MessageId, MESSAGES } from "./messages.ts";

export const typedCliOptions = createRule<[], MessageId>({
  name: "typed-cli-options",
  meta: {
    type: "problem",
    docs: {
      description:
        "Require choices or a check for a command-line option that is used as a union or a key",
      level: 7,
      recommended: false,
    },
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  find: (subject) =>
    (uncheckedOptions(subject.program).get(subject.file) ?? []).map((unchecked) => {
      const { option, claim } = unchecked;
      const data = {
        option: option.label,
        values: wordList(
          claim.values.map((value) => JSON.stringify(value)),
          "or",
        ),
        remedy: option.site ? "Declare its choices, or check it first." : "Check it first.",
      };
      return {
        at: claim.at,
        messageId: claim.kind,
        data,
        suggestions: suggestionsFor(subject, unchecked),
      };
    }),
});

function suggestionsFor(
  { program, checker, file }: Subject,
  unchecked: UncheckedOption,
): Suggestion<MessageId>[] {
  const { option, claim, isWholeSet } = unchecked;
  if (!isWholeSet) return [];
  const data = { option: option.label };
  const choices =
    option.site?.node.getSourceFile() === file && choicesEdits(program, option.site, claim.values);
  if (choices) return [{ messageId: "declareChoices", data, edits: choices }];
  const guard = guardEdits(checker, unchecked);
  return guard ? [{ messageId: "addCheck", data, edits: guard }] : [];
}
