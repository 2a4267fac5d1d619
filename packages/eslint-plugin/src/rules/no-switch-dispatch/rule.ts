import { createRule } from "../../rule/create-rule.ts";

export const noSwitchDispatch = createRule<[], never>({
  name: "no-switch-dispatch",
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a registry in place of a switch that only dispatches on a key",
      level: 4,
      recommended: true,
    },
    schema: [],
    messages: {},
  },
  find: () => [],
});
