import { LocalNames } from "../../edits/safe-index/local-names.ts";
import { createRule } from "../../rule/create-rule.ts";
import { findAssertedReads } from "./asserted-reads.ts";
import { findLookupTables } from "./lookup-tables.ts";
import { findMapReads } from "./map-reads.ts";
import { type MessageId, MESSAGES } from "./messages.ts";

type Options = [{ everyRead?: boolean }];

export const preferSafeIndex = createRule<Options, MessageId>({
  name: "prefer-safe-index",
  meta: {
    type: "suggestion",
    docs: {
      description: "Read elements in a way that the compiler can check, rather than with `!`",
      level: 0,
      recommended: true,
      strictOptions: { everyRead: true },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          everyRead: {
            type: "boolean",
            description: "Also report reads whose rewrite is longer or slower than the `!`.",
          },
        },
      },
    ],
    defaultOptions: [{ everyRead: false }],
    messages: MESSAGES,
  },
  find(subject, [{ everyRead = false }]) {
    const names = new LocalNames(subject.checker);
    return [
      ...findAssertedReads(subject, everyRead, names),
      ...findMapReads(subject, everyRead, names),
      ...findLookupTables(subject),
    ];
  },
});
