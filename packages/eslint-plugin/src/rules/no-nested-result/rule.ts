import { wrappedReturnsIn } from "@typerung/analysis/subjects/results";
import { calleeName } from "@typerung/analysis/syntax";
import { createRule } from "../../rule/create-rule.ts";
import { excerpt } from "../../rule/excerpt.ts";
import { flatteningOf } from "./fix/flattening.ts";
import { type MessageId, MESSAGES } from "./messages.ts";

export const noNestedResult = createRule<[], MessageId>({
  name: "no-nested-result",
  runsLast: true,
  meta: {
    type: "problem",
    docs: {
      description: "Disallow returning a Result from a callback whose value gets wrapped in one",
      level: 1,
      recommended: false,
    },
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  find(subject) {
    const { program, file, reported } = subject;
    // One mistake gets one report, under the name that stored baselines know it by.
    const known = new Set(reported?.get("no-floating-result")?.map(({ at }) => at));
    return wrappedReturnsIn(program, file)
      .filter(({ callback }) => !known.has(callback))
      .map((found) => ({
        at: found.at,
        messageId: found.isExecutor ? "fromExecutor" : "fromCallback",
        data: {
          code: excerpt(found.at),
          wrapper: calleeName(found.call) || excerpt(found.call.expression),
        },
        suggestions: flatteningOf(subject, found),
      }));
  },
});
