import { misspelledLiterals } from "@typerung/analysis/open-unions/misspelled-literals";
import { respell } from "../../edits/respell.ts";
import { createRule } from "../../rule/create-rule.ts";

type Options = [{ allow?: string[] }];

export const noMisspelledLiteral = createRule<Options, "misspelled" | "useMeant">({
  name: "no-misspelled-literal",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow misspelt values that an open union of strings lets through",
      level: 2,
      recommended: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          allow: {
            description: "Values that are spelt as they should be.",
            type: "array",
            items: { type: "string" },
            uniqueItems: true,
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: {
      misspelled:
        "{{value}} is not one of the listed values, and compiles only because the type takes any string. Did you mean {{meant}}?",
      useMeant: "Change it to {{meant}}.",
    },
  },
  find: ({ program, file }, [{ allow = [] }]) =>
    misspelledLiterals(program, file)
      .filter(({ literal }) => !allow.includes(literal.text))
      .map(({ literal, meant }) => {
        const data = { value: JSON.stringify(literal.text), meant: JSON.stringify(meant) };
        return {
          at: literal,
          messageId: "misspelled",
          data,
          suggestions: [{ messageId: "useMeant", data, edits: [respell(literal, meant)] }],
        };
      }),
});
