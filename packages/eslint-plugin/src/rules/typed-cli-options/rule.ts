import {
  type UncheckedOption,
  uncheckedOptions,
} from "@typerung/analysis/cli-options/unchecked-options";
import { createRule, type Subject } from "../../rule/create-rule.ts";
import type { Suggestion } from "../../rule/finding.ts";
import { wordList } from "../../rule/word-list.ts";
import { choicesEdits } from "./choices-edits.ts";
import { guardEdits } from "./guard-edits.ts";

const messages = {
  typed:
    "`{{option}}` is typed as {{values}} here, but the command line accepts any text for it. {{remedy}}",
  key: "`{{option}}` picks one of the keys {{values}} here, but the command line accepts any text for it. {{remedy}}",
  number:
    "`{{option}}` is typed as a number here, but commander hands over its text, so `+ 1` would append a digit. Give the option a parser, such as `Number`.",
  declareChoices: "Declare the choices of `{{option}}`.",
  addCheck: "Throw if `{{option}}` has any other value.",
} as const satisfies Record<string, string>;

type MessageId = keyof typeof messages;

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
    messages,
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
