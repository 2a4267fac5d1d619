import {
  droppedRecords,
  type DroppedResult,
  droppedResults,
  mayHaveResults,
  nestedResults,
} from "@typerung/analysis/subjects/results";
import { createRule } from "../../rule/create-rule.ts";
import { excerpt } from "../../rule/excerpt.ts";
import { type FlattenId, flattenSuggestions } from "./fix/flatten-suggestions.ts";
import { type HandleId, handleSuggestions } from "./fix/handle-suggestions.ts";
import { MESSAGES } from "./messages.ts";

type DroppedId = "dropped" | "droppedFailure" | "droppedInCallback" | "droppedList";

export const noFloatingResult = createRule<
  [{ ignoreVoid?: boolean }],
  DroppedId | "droppedRecord" | "nested" | FlattenId | HandleId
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
    messages: MESSAGES,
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
      ...droppedRecords(program, file, { ignoreVoid }).map(({ at, producer, field }) => ({
        at,
        messageId: "droppedRecord" as const,
        data: { code: excerpt(producer), field },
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
