import { isTestFile } from "@typerung/analysis/project";
import { type TrustedData, trustedDataIn } from "@typerung/analysis/subjects/outside-data";
import { createRule } from "../../rule/create-rule.ts";
import type { Finding } from "../../rule/finding.ts";
import type { Subject } from "../../rule/subject.ts";
import { existingSchema } from "./fix/existing-schema.ts";
import { newSchema } from "./fix/new-schema.ts";
import { typeLabel } from "./fix/written-type.ts";
import { type MessageId, MESSAGES } from "./messages.ts";

type Options = [{ sources?: string[]; validators?: string[]; ignoreTests?: boolean }];

const functionList = { type: "array", items: { type: "string" }, uniqueItems: true } as const;

export const noUnvalidatedInput = createRule<Options, MessageId>({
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
    messages: MESSAGES,
  },
  find(subject, [{ sources = [], validators = [], ignoreTests = true }]) {
    const { program, file } = subject;
    if (ignoreTests && isTestFile(file)) return [];
    return trustedDataIn(program, file, { sources, validators }).map((trusted) =>
      findingFor(subject, trusted),
    );
  },
});

function findingFor(subject: Subject, trusted: TrustedData): Finding<MessageId> {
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
