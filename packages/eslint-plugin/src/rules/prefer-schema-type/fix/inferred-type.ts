import type { Twins } from "@typerung/analysis/subjects/schemas";
import type { Edit } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { libraryMember } from "../../../edits/library-member.ts";
import { stringLiteral } from "../../../edits/literals.ts";
import { reachConstant } from "../../../edits/reach-constant.ts";
import type { Subject } from "../../../rule/subject.ts";

export interface InferredType {
  readonly text: string;
  readonly imports: readonly Edit[];
  /** Whether the file would depend on one more module, or the library has no short form. */
  readonly needsConsent: boolean;
}

const HELPERS = {
  zod: { output: ["infer", "output", "TypeOf"], input: ["input"] },
  valibot: { output: ["InferOutput"], input: ["InferInput"] },
} as const;

/** The schema's type, in its library's own form and through the imports that the file has. */
export function inferredType(
  { program, checker, file }: Subject,
  { declaration, schema, localName, side }: Twins,
): InferredType | undefined {
  const reached = localName
    ? { text: localName.text, imports: [] }
    : reachConstant(program, declaration, schema.declaration, { asValue: false });
  if (!reached) return undefined;
  const query = `typeof ${reached.text}`;
  const isFar = !localName;
  const { library } = schema;
  if (library === "arktype") {
    const text = `${query}.${side === "input" ? "inferIn" : "infer"}`;
    return { text, imports: reached.imports, needsConsent: isFar };
  }

  const names = HELPERS[library === "valibot" ? "valibot" : "zod"][side];
  const helper = libraryMember(program, declaration, { library, names, asValue: false });
  if (helper) {
    const imports = [...helper.imports, ...reached.imports];
    return { text: `${helper.text}<${query}>`, imports, needsConsent: isFar || helper.addsModule };
  }
  const [standard, types, key] = ["~standard", "types", side].map((each) =>
    stringLiteral(each, styleOf(file)),
  );
  if (!checker.getTypeAtLocation(schema.declaration).getProperty("~standard")) return undefined;
  const text = `NonNullable<(${query})[${standard}][${types}]>[${key}]`;
  return { text, imports: reached.imports, needsConsent: true };
}
