import {
  misspelledLiterals,
  strayEvents,
  strayKeys,
  type StrayName,
  strayValues,
} from "@typerung/analysis/subjects/closed-sets";
import ts from "typescript";
import { replace } from "../../edits/edit.ts";
import { styleOf } from "../../edits/file-style.ts";
import { propertyKey } from "../../edits/literals.ts";
import { respell } from "../../edits/respell.ts";
import { createRule } from "../../rule/create-rule.ts";
import type { Finding } from "../../rule/finding.ts";
import { type MessageId, MESSAGES } from "./messages.ts";

type Options = [{ allow?: string[] }];

export const noMisspelledLiteral = createRule<Options, MessageId>({
  name: "no-misspelled-literal",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow misspelt values, keys and events that the types let through",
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
    messages: MESSAGES,
  },
  find({ program, file }, [{ allow = [] }]) {
    const values = [
      ...misspelledLiterals(program, file).map(({ literal, meant }) => ({ name: literal, meant })),
      ...strayEvents(program, file),
    ];
    // A quoted key of a `Record` over an open union is found both ways.
    const strays = new Map([
      ...strayValues(program, file).map((it) => [it.name, report("misspelledValue", it)] as const),
      ...strayKeys(program, file).map((key) => [key.name, report("misspelledKey", key)] as const),
      ...values.map((value) => [value.name, report("misspelled", value)] as const),
    ]);
    return [...strays].flatMap(([{ text }, finding]) => (allow.includes(text) ? [] : [finding]));
  },
});

function report(messageId: MessageId, { name, meant }: StrayName): Finding<MessageId> {
  const data = { value: JSON.stringify(name.text), meant: JSON.stringify(meant) };
  const edit = ts.isIdentifier(name)
    ? replace(name, propertyKey(meant, styleOf(name.getSourceFile())))
    : respell(name, meant);
  return {
    at: name,
    messageId,
    data,
    suggestions: [{ messageId: "useMeant", data, edits: [edit] }],
  };
}
