import { createRule } from "../../rule/create-rule.ts";
import { castFindings } from "./cast-findings.ts";
import { fieldFindings } from "./field-findings.ts";
import { type MessageId, MESSAGES } from "./messages.ts";
import { setFindings } from "./set-findings.ts";
import { tableFindings } from "./table-findings.ts";

export const noRawStringConfig = createRule<[], MessageId>({
  name: "no-raw-string-config",
  meta: {
    type: "suggestion",
    docs: {
      description: "Require literal types for strings that hold a closed set of values",
      level: 3,
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  find: (subject) => [
    ...tableFindings(subject),
    ...setFindings(subject),
    ...fieldFindings(subject),
    ...castFindings(subject),
  ],
});
