import { wordList } from "../../rule/word-list.ts";

const TABLE =
  "`{{name}}` never changes, but its type hides its {{hidden}}, so a misspelt one compiles.";
const SET = "`{{name}}` only holds {{values}}, but as a `string` it also takes a misspelt value.";
const FIELD =
  "`{{name}}` {{evidence}} {{values}}, but as a `string` it also takes a misspelt value.";

export const MESSAGES = {
  looseTable: `${TABLE} Make it \`as const\`.`,
  looseTableAcrossFiles: `${TABLE} Making it \`as const\` affects other code: run \`typerung fix\`.`,
  closedSet: `${SET} Give it a literal union type.`,
  closedSetAcrossFiles: `${SET} Giving it a union type affects other files: run \`typerung fix\`.`,
  closedSetUnproved: `${SET} A union type would also change the code at {{place}}: run \`typerung fix\`, which compiles its result.`,
  closedSetPublic: `${SET} A union type would catch that, and would reject the package's users who pass a \`string\`.`,
  closedSetInComponents: `${SET} A union type would catch that, and would reject a component that passes a \`string\`.`,
  closedSetOpen:
    "`{{name}}` should only hold {{values}}, but any string can reach it at {{place}}. Check the value there, then give it a literal union type.",
  closedSetRelied: `${SET} Give it a literal union type, after changing the code at {{place}} that needs a \`string\`.`,
  openField: `${FIELD} Give it a literal union type.`,
  openFieldFixable: `${FIELD} Give it a literal union type: run \`typerung fix\`, which compiles its result.`,
  openSchemaField: `${FIELD} List the values in its schema.`,
  trustedText:
    "Text from {{source}} can be anything, and the cast to `{{type}}` does not check it. Test that it is {{values}}.",
  typo: "{{value}}{{place}} is not one of the values of `{{name}}`. Did you mean {{meant}}?",
  outsider:
    "{{value}}{{place}} is not one of the values of `{{name}}`, which are {{values}}. Correct it, or add it to them.",
  keyTypo: "`{{name}}` has no key {{value}}{{place}}. Did you mean {{meant}}?",
  useMeant: "Change it to {{meant}}.",
  useEnum: "List the values in the schema, which then rejects any other.",
  useGuard: "Check the text, and use the fallback for any other value.",
  useUnion: "Give it a literal union type.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

export function quoted(value: string): string {
  return JSON.stringify(value);
}

export function valueList(values: readonly string[], conjunction: "and" | "or"): string {
  return wordList(values.map(quoted), conjunction);
}
