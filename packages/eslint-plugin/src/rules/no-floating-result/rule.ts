import { type DroppedResult, droppedResults } from "@typerung/analysis/results/dropped-results";
import { nestedResults } from "@typerung/analysis/results/nested-results";
import { mayHaveResults } from "@typerung/analysis/results/result-makers";
import { createRule } from "../../rule/create-rule.ts";
import { excerpt } from "../../rule/excerpt.ts";
import { type FlattenId, flattenSuggestions } from "./flatten-suggestions.ts";
import { type HandleId, handleSuggestions } from "./handle-suggestions.ts";

type DroppedId = "dropped" | "droppedFailure" | "droppedInCallback" | "droppedList";

export const noFloatingResult = createRule<
  [{ ignoreVoid?: boolean }],
  DroppedId | "nested" | FlattenId | HandleId
>({
  name: "no-floating-result",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow dropping a Result, or hiding one inside another",
      level: 1,
      recommended: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          ignoreVoid: {
            type: "boolean",
            description: "Whether `void` marks a Result as ignored on purpose.",
          },
        },
      },
    ],
    defaultOptions: [{ ignoreVoid: true }],
    messages: {
      dropped:
        "`{{code}}` reports failure in its Result, which is dropped here. Check it or return it.",
      droppedFailure: "`{{code}}` makes a failure that goes nowhere. Is a `return` missing?",
      droppedInCallback:
        "`{{code}}` reports failure in its Result, but what this callback returns is ignored. Check it inside the callback.",
      droppedList:
        "`{{code}}` gives a list of Results, which is dropped here with any failures in it. Check each one.",
      nested:
        "`{{code}}` gives a Result, which is wrapped in another here, so its failure looks like success. Pass it on as it is, or chain it.",
      returnFailure: "Return the failure to the caller.",
      throwFailure: "Throw when it fails.",
      ignore: "Ignore the Result on purpose, with `void`.",
      unwrap: "Pass the inner Result on as it is.",
      chain: "Chain it with `{{method}}`.",
    },
  },
  find(subject, [{ ignoreVoid = true }]) {
    const { program, file } = subject;
    if (!mayHaveResults(program)) return [];
    return [
      ...droppedResults(program, file, { ignoreVoid }).map((dropped) => ({
        at: dropped.at,
        messageId: messageFor(dropped),
        data: { code: excerpt(dropped.producer) },
        suggestions: handleSuggestions(subject, dropped, ignoreVoid),
      })),
      ...nestedResults(program, file).map((nested) => ({
        at: nested.operand,
        messageId: "nested" as const,
        data: { code: excerpt(nested.operand) },
        suggestions: flattenSuggestions(subject, nested),
      })),
    ];
  },
});

function messageFor({ result, isList, inCallback }: DroppedResult): DroppedId {
  if (inCallback) return "droppedInCallback";
  if (isList) return "droppedList";
  return result.successes.length === 0 ? "droppedFailure" : "dropped";
}
