import { createRule } from "../../rule/create-rule.ts";

export const noRawStringConfig = createRule<[], never>({
  name: "no-raw-string-config",
  meta: {
    type: "suggestion",
    docs: {
      description: "Require literal types for strings that hold a closed set of values",
      level: 3,
      recommended: true,
    },
    schema: [],
    messages: {},
  },
  find: () => [],
});
