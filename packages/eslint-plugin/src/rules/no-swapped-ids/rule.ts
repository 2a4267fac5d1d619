import { type Swap, swapsIn } from "@typerung/analysis/subjects/ids";
import { replace } from "../../edits/edit.ts";
import { createRule } from "../../rule/create-rule.ts";
import { excerpt } from "../../rule/excerpt.ts";
import type { Finding } from "../../rule/finding.ts";
import { type MessageId, MESSAGES } from "./messages.ts";

export const noSwappedIds = createRule<[], MessageId>({
  name: "no-swapped-ids",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow IDs whose names say that they are in each other's place",
      level: 11,
      recommended: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  find: ({ program, file }) => swapsIn(program, file).map(toFinding),
});

function toFinding([a, b]: Swap): Finding<MessageId> {
  const values = { first: excerpt(a.value), second: excerpt(b.value) };
  const edits = [replace(a.value, b.value.getText()), replace(b.value, a.value.getText())];
  return {
    at: a.value,
    messageId: "swapped",
    data: { ...values, firstPlace: a.place, secondPlace: b.place },
    suggestions: [{ messageId: "swap", data: values, edits }],
  };
}
