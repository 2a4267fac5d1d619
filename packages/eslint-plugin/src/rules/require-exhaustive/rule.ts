import { createRule } from "../../rule/create-rule.ts";

export const requireExhaustive = createRule<[], never>({
  name: "require-exhaustive",
  meta: {
    type: "suggestion",
    docs: {
      description: "Require switches and if-chains over a closed set to handle every member",
      level: 4,
      recommended: true,
    },
    schema: [],
    messages: {},
  },
  find: () => [],
});
