import { type Swap, swapsIn } from "@typerung/analysis/swaps/swaps";
import { replace } from "../../edits/edit.ts";
import { createRule } from "../../rule/create-rule.ts";
import { excerpt } from "../../rule/excerpt.ts";
import type { Finding } from "../../rule/finding.ts";

type Id = "swapped" | "swap";

export const noSwappedIds = createRule<[], Id>({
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
    messages: {
      swapped:
        "`{{first}}` is given as `{{firstPlace}}`, and `{{second}}` as `{{secondPlace}}`. They seem to be in each other's place.",
      swap: "Swap `{{first}}` and `{{second}}`.",
    },
  },
  find: ({ program, file }) => swapsIn(program, file).map(toFinding),
});

function toFinding([a, b]: Swap): Finding<Id> {
  const values = { first: excerpt(a.value), second: excerpt(b.value) };
  const edits = [replace(a.value, b.value.getText()), replace(b.value, a.value.getText())];
  return {
    at: a.value,
    messageId: "swapped",
    data: { ...values, firstPlace: a.place, secondPlace: b.place },
    suggestions: [{ messageId: "swap", data: values, edits }],
  };
}
