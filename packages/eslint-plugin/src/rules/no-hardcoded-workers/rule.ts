import { isTestFile } from "@typerung/analysis/project/test-files";
import { coreCountsIn } from "@typerung/analysis/worker-counts/core-counts";
import { poolSizesIn } from "@typerung/analysis/worker-counts/pool-sizes";
import { createRule } from "../../rule/create-rule.ts";
import type { Finding, Suggestion } from "../../rule/finding.ts";
import { coreCountRewrites, poolSizeRewrites, type Rewrite } from "./rewrites.ts";

const messages = {
  literalSize:
    "A pool of {{size}} workers fits one machine: it leaves a larger one idle, and overloads a smaller one. Detect the number of cores.",
  hostCores:
    "`{{call}}` lists the host's CPUs, whatever share of them a container may use. Use `resolveWorkers()` or `os.availableParallelism()`.",
  detect: "Use `{{detection}}`.",
} as const satisfies Record<string, string>;

type Id = keyof typeof messages;

export const noHardcodedWorkers = createRule<[], Id>({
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
    messages,
  },
  // A test picks its count to get the same run everywhere.
  find: ({ file, program }) =>
    isTestFile(file)
      ? []
      : [
          ...poolSizesIn(program, file).map((size): Finding<Id> => ({
            at: size.literal,
            messageId: "literalSize",
            data: { size: size.literal.text },
            suggestions: poolSizeRewrites(program, size).map(toSuggestion),
          })),
          ...coreCountsIn(program, file).map((count): Finding<Id> => ({
            at: count.count,
            messageId: "hostCores",
            data: { call: count.call.getText() },
            suggestions: coreCountRewrites(program, count).map(toSuggestion),
          })),
        ],
});

function toSuggestion({ detection, edits }: Rewrite): Suggestion<Id> {
  return { messageId: "detect", data: { detection }, edits };
}
