import {
  loneSpellings,
  misspelledLiterals,
  strayEvents,
  strayKeys,
  type StrayName,
  strayValues,
} from "@typerung/analysis/subjects/closed-sets";
import { misspelledEnv } from "@typerung/analysis/subjects/outside-data";
import ts from "typescript";
import { replace } from "../../edits/edit.ts";
import { styleOf } from "../../edits/file-style.ts";
import { propertyKey } from "../../edits/literals.ts";
import { respell } from "../../edits/respell.ts";
import { createRule } from "../../rule/create-rule.ts";
import type { Finding } from "../../rule/finding.ts";
import { type MessageId, MESSAGES } from "./messages.ts";

type Options = [{ allow?: string[] }];

const ENV_MESSAGES = { name: "misspelledVariable", value: "misspelledMode" } as const;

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
      ...loneSpellings(program, file).map(
        (it) => [it.name, report("misspelledValue", it)] as const,
      ),
      ...strayValues(program, file).map((it) => [it.name, report("misspelledValue", it)] as const),
      ...strayKeys(program, file).map((key) => [key.name, report("misspelledKey", key)] as const),
      ...values.map((value) => [value.name, report("misspelled", value)] as const),
      ...misspelledEnv(program, file).map(
        (it) => [it.name, report(ENV_MESSAGES[it.kind], it)] as const,
      ),
    ]);
    return [...strays].flatMap(([{ text }, finding]) => (allow.includes(text) ? [] : [finding]));
  },
});

function report(messageId: MessageId, { name, meant }: StrayName): Finding<MessageId> {
  const data = { value: JSON.stringify(name.text), meant: JSON.stringify(meant) };
  const edit = ts.isIdentifier(name) ? replace(name, keyFor(name, meant)) : respell(name, meant);
  return {
    at: name,
    messageId,
    data,
    suggestions: [{ messageId: "useMeant", data, edits: [edit] }],
  };
}

/** In `const { PROT } = env` the name is a variable's too, which other code uses. */
function keyFor(name: ts.Identifier, meant: string): string {
  const key = propertyKey(meant, styleOf(name.getSourceFile()));
  const isBound = ts.isBindingElement(name.parent) && name.parent.name === name;
  return isBound ? `${key}: ${name.text}` : key;
}
