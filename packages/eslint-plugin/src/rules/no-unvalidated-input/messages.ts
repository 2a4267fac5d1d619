export const MESSAGES = {
  unvalidated:
    "Data from {{source}} becomes `{{type}}` here, and nothing has checked that it is. Pass it through a schema or a type guard first.",
  schemaUnused:
    "Data from {{source}} becomes `{{type}}` here, and nothing has checked that it is. Validate it with `{{schema}}`.",
  useSchema: "Validate it with `{{schema}}`.",
  writeSchema: "Write a Zod schema for `{{type}}`, and validate with it.",
  writeSchemaWithZod:
    "Write a Zod schema for `{{type}}`, and validate with it. This makes `zod` a dependency: list it in package.json.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;
