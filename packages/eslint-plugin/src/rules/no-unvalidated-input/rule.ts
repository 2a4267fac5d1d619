import { type TrustedData, trustedDataIn } from "@typerung/analysis/outside-data/trusted-data";
import { isTestFile } from "@typerung/analysis/project/test-files";
import { createRule, type Subject } from "../../rule/create-rule.ts";
import type { Finding } from "../../rule/finding.ts";
import { existingSchema } from "./existing-schema.ts";
import { newSchema } from "./new-schema.ts";
import { typeLabel } from "./written-type.ts";

type Options = [{ sources?: string[]; validators?: string[]; ignoreTests?: boolean }];
type Id = "unvalidated" | "schemaUnused" | "useSchema" | "writeSchema" | "writeSchemaWithZod";

const functionList = { type: "array", items: { type: "string" }, uniqueItems: true } as const;

export const noUnvalidatedInput = createRule<Options, Id>({
  name: "no-unvalidated-input",
  meta: {
    type: "problem",
    docs: {
      description: "Require outside data to pass a validator before it gains a type",
      level: 1,
      recommended: false,
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          sources: { ...functionList, description: "More functions that return outside data." },
          validators: { ...functionList, description: "More functions that check their argument." },
          ignoreTests: { type: "boolean", description: "Whether test files may trust their data." },
        },
      },
    ],
    defaultOptions: [{ sources: [], validators: [], ignoreTests: true }],
    messages: {
      unvalidated:
        "Data from {{source}} becomes `{{type}}` here, and nothing has checked that it is. Pass it through a schema or a type guard first.",
      schemaUnused:
        "Data from {{source}} becomes `{{type}}` here, and nothing has checked that it is. Validate it with `{{schema}}`.",
      useSchema: "Validate it with `{{schema}}`.",
      writeSchema: "Write a Zod schema for `{{type}}`, and validate with it.",
      writeSchemaWithZod:
        "Write a Zod schema for `{{type}}`, and validate with it. This makes `zod` a dependency: list it in package.json.",
    },
  },
  find(subject, [{ sources = [], validators = [], ignoreTests = true }]) {
    const { program, file } = subject;
    if (ignoreTests && isTestFile(file)) return [];
    return trustedDataIn(program, file, { sources, validators }).map((trusted) =>
      findingFor(subject, trusted),
    );
  },
});

function findingFor(subject: Subject, trusted: TrustedData): Finding<Id> {
  const { at } = trusted;
  const data = { source: trusted.source.label, type: typeLabel(subject.checker, trusted) };
  const existing = existingSchema(subject, trusted);
  if (existing) {
    const { name: schema, edits } = existing;
    const suggestions = edits ? [{ messageId: "useSchema" as const, data: { schema }, edits }] : [];
    return { at, messageId: "schemaUnused", data: { ...data, schema }, suggestions };
  }
  const written = newSchema(subject, trusted);
  if (!written) return { at, messageId: "unvalidated", data };
  const messageId = written.addsDependency ? "writeSchemaWithZod" : "writeSchema";
  const suggestion = { messageId, data: { type: data.type }, edits: written.edits } as const;
  return { at, messageId: "unvalidated", data, suggestions: [suggestion] };
}
