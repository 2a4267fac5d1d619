import { createRule } from "../../rule/create-rule.ts";
import { findAssertedReads } from "./asserted-reads.ts";
import { findLookupTables } from "./lookup-tables.ts";
import { messages } from "./messages.ts";

export const preferSafeIndex = createRule({
  name: "prefer-safe-index",
  meta: {
    type: "suggestion",
    docs: {
      description: "Read elements in a way that the compiler can check, rather than with `!`",
      level: 0,
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    defaultOptions: [],
    messages,
  },
  find: (subject) => [...findAssertedReads(subject), ...findLookupTables(subject)],
});
