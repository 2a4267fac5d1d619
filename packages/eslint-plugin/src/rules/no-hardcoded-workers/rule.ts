import { isTestFile } from "@typerung/analysis/project";
import { coreCountsIn, poolSizesIn } from "@typerung/analysis/subjects/worker-counts";
import { createRule } from "../../rule/create-rule.ts";
import type { Finding, Suggestion } from "../../rule/finding.ts";
import { coreCountRewrites, poolSizeRewrites, type Rewrite } from "./fix/rewrites.ts";
import { type MessageId, MESSAGES } from "./messages.ts";

export const noHardcodedWorkers = createRule<[], MessageId>({
  name: "no-hardcoded-workers",
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a CPU worker count that is a literal or ignores container limits",
      level: 8,
      recommended: false,
    },
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  // A test picks its count to get the same run everywhere.
  find: ({ file, program }) =>
    isTestFile(file)
      ? []
      : [
          ...poolSizesIn(program, file).map((size): Finding<MessageId> => ({
            at: size.literal,
            messageId: "literalSize",
            data: { size: size.literal.text },
            suggestions: poolSizeRewrites(program, size).map(toSuggestion),
          })),
          ...coreCountsIn(program, file).map((count): Finding<MessageId> => ({
            at: count.count,
            messageId: "hostCores",
            data: { call: count.call.getText() },
            suggestions: coreCountRewrites(program, count).map(toSuggestion),
          })),
        ],
});

function toSuggestion({ detection, edits }: Rewrite): Suggestion<MessageId> {
  return { messageId: "detect", data: { detection }, edits };
}
