import { createRule } from "../../rule/create-rule.ts";

export const noUnbrandedId = createRule<[], never>({
  name: "no-unbranded-id",
  meta: {
    type: "suggestion",
    docs: {
      description: "Require ID parameters to have a branded type",
      level: 11,
      recommended: true,
    },
    schema: [],
    messages: {},
  },
  find: () => [],
});
