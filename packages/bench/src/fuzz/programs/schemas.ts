import type { Dice } from "./dice.ts";

/** A field's schema, its type, and a value that the type allows. */
const FIELDS = [
  ["userId", "z.string()", ": string", '"u1"'],
  ["orderId", "z.string().optional()", "?: string | undefined", "undefined"],
  ["mode", "z.string()", ": string", '"draft"'],
  ["tone", 'z.enum(["good", "bad", "plain"])', ': "good" | "bad" | "plain"', '"good"'],
  ["tags", "z.array(z.string())", ": string[]", "[]"],
  ["size", "z.number().nullable()", ": number | null", "null"],
] as const;

/** A module with a Zod schema, its twin type, and code that other rules want to change. It is not run. */
export function schemaModule(dice: Dice): string {
  const fields = [...FIELDS.slice(0, 4), ...dice.several(FIELDS.slice(4), dice.below(3))];
  const mark = dice.favour(["", "readonly "]);
  const members = fields.map(([name, , type]) => `${mark}${name}${type};\n`).join("");
  const value = `{ ${fields.map(([name, , , each]) => `${name}: ${each}`).join(", ")} }`;
  const list = dice.pick(["userIds", "teamIds"]);
  const parts = [
    `export const AccountSchema = z.object({\n${fields.map(([name, schema]) => `${name}: ${schema},\n`).join("")}});`,
    `export ${dice.pick(["interface Account", "type Account ="])} {\n${members}}`,
    `export const sample = (): Account[] => [${value}, ${value.replace("draft", "active")}];`,
    `export function owns(account: Account, ${list}: string[]): boolean {\nreturn ${list}.includes(account.userId) && account.mode === "draft";\n}`,
    'export function rank(account: Account): number {\nswitch (account.tone) {\ncase "good":\nreturn 1;\ncase "bad":\nreturn 2;\ncase "plain":\nreturn 3;\n}\n}',
  ];
  const text = `import { z } from "zod";\n\n${dice.several(parts, parts.length).join("\n\n")}\n`;
  // A brand or a union in the type comes first, and then it is no twin of the schema.
  if (dice.oneIn(3)) return text;
  return text
    .replace(/\b(?:user|order)Id\b/g, "$&Hash")
    .replace(' && account.mode === "draft"', "");
}
