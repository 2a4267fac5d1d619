import { type Basis, type FieldSet, fieldSetsIn } from "@typerung/analysis/subjects/closed-sets";
import { importPolicy } from "../../rule/boundaries.ts";
import type { Finding } from "../../rule/finding.ts";
import type { Subject } from "../../rule/subject.ts";
import { fieldRewrite } from "./fix/field-rewrite.ts";
import { type MessageId, valueList } from "./messages.ts";
import { strayFinding } from "./set-findings.ts";

const EVIDENCE = {
  validator: "is validated as",
  cast: "is cast to",
  compared: "is matched against",
  namesake: "has a list in this file that allows",
  given: "is only given",
  tests: "is tested for",
} as const satisfies Record<Basis, string>;

/** The file's fields that take a closed set from outside, and the values that do not belong to it. */
export function fieldFindings(subject: Subject): Finding<MessageId>[] {
  return fieldSetsIn(subject.program, subject.file).flatMap((set) => [
    ...(set.isWider ? [] : [fieldFinding(subject, set)]),
    ...set.strays.map((stray) => strayFinding({ anchor: set.field, values: set.values }, stray)),
  ]);
}

function fieldFinding(subject: Subject, set: FieldSet): Finding<MessageId> {
  const { declaration, name, narrowing } = set.field;
  const data = { name, evidence: EVIDENCE[set.basis], values: valueList(set.values, "or") };
  const finding = { at: declaration.name, data, retypes: [declaration] };
  const rewrite = fieldRewrite(subject.program, set, importPolicy(subject));
  const edits = rewrite?.edits.every(({ file }) => file === subject.file) && rewrite.edits;
  if (rewrite?.isMechanical) {
    const heldBecause = "only compiling tells whether other code needs the `string`";
    return { ...finding, messageId: "openFieldFixable", ...(edits && { edits, heldBecause }) };
  }
  const isSchema = narrowing?.takes !== "type";
  return {
    ...finding,
    messageId: isSchema ? "openSchemaField" : "openField",
    suggestions: edits ? [{ messageId: isSchema ? "useEnum" : "useUnion", edits }] : [],
  };
}
