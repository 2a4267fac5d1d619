import { mayHaveSchemas } from "@typerung/analysis/libraries";
import { dependenciesOf, type Twins, twinsIn } from "@typerung/analysis/subjects/schemas";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import { createRule } from "../../rule/create-rule.ts";
import type { Finding } from "../../rule/finding.ts";
import type { Subject } from "../../rule/subject.ts";
import { describeDifferences, isDrift } from "./describe-differences.ts";
import { derivation } from "./fix/derivation.ts";
import { canDerive, isHarmless } from "./fix/obstacles.ts";
import { type MessageId, MESSAGES } from "./messages.ts";

export const preferSchemaType = createRule<[], MessageId>({
  name: "prefer-schema-type",
  meta: {
    type: "suggestion",
    docs: {
      description: "Derive a type from the schema for the same data, instead of writing both",
      level: 1,
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  find(subject) {
    const { program, file } = subject;
    // Without null checks, the libraries cannot tell an optional field from a required one.
    const options = program.getCompilerOptions();
    if (!isStrictCompilerOptionEnabled(options, "strictNullChecks")) return [];
    if (!mayHaveSchemas(program) || file.isDeclarationFile) return [];
    return twinsIn(program, file).flatMap((twins) => findingFor(subject, twins) ?? []);
  },
});

function findingFor(subject: Subject, twins: Twins): Finding<MessageId> | undefined {
  const { declaration, schema, localName, differences } = twins;
  const hasDrifted = differences.some(isDrift);
  const dependencies = dependenciesOf(subject.program, schema);
  const isPossible = !!dependencies && canDerive(subject, twins, dependencies);
  // With nothing wrong and no way to derive the type, there is nothing to ask of the author.
  if (!hasDrifted && (!isPossible || differences.some(({ kind }) => kind === "unclear"))) return;

  const rewrite = isPossible ? derivation(subject, twins, dependencies) : undefined;
  const isCopy = differences.length === 0 || !!rewrite?.isIdentical;
  const report = {
    at: declaration.name,
    // A type that has drifted is wrong for the tool that reads it too.
    retypes: hasDrifted ? [] : [declaration],
    messageId: isCopy ? "copy" : hasDrifted ? "drifted" : "nearCopy",
    data: {
      type: declaration.name.text,
      schema: (localName ?? schema.declaration.name).text,
      differences: describeDifferences(subject.checker, differences),
    },
  } as const;
  if (!rewrite) return report;
  const { edits, derived, needsConsent } = rewrite;
  if (isCopy && !needsConsent) return { ...report, edits };
  if (!isCopy && !isHarmless(subject, twins)) return report;
  return { ...report, suggestions: [{ messageId: "derive", data: { derived }, edits }] };
}
