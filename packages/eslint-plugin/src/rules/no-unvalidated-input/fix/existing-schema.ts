import type { TrustedData } from "@typerung/analysis/subjects/outside-data";
import { matchingSchema, type Schema } from "@typerung/analysis/subjects/schemas";
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { Edit } from "../../../edits/edit.ts";
import { libraryMember } from "../../../edits/library-member.ts";
import { reachConstant, type Reached } from "../../../edits/reach-constant.ts";
import type { Subject } from "../../../rule/subject.ts";
import { validationEdits } from "./validation-edits.ts";

/** A combinator that Zod has as a method and Valibot as a function. */
type Wrapper = "array" | "nullable" | "optional";

/** The project's schema for the data's type or its items, and the edits that put it to use. */
export function existingSchema(
  subject: Subject,
  trusted: TrustedData,
): { name: string; edits: Edit[] | undefined } | undefined {
  const { program, checker, file } = subject;
  const { type, at, node } = trusted;
  const present = type.getNonNullableType();
  const item = checker.isArrayType(present) ? present.getNumberIndexType() : undefined;
  const direct = matchingSchema(program, file, type) ?? matchingSchema(program, file, present);
  const schema = direct ?? (item && matchingSchema(program, file, item));
  if (!schema) return undefined;

  const has = (of: ts.Type, flag: ts.TypeFlags): boolean =>
    unionConstituents(of).some(({ flags }) => flags & flag);
  const lacks = (flag: ts.TypeFlags): boolean =>
    has(type, flag) && !(direct && has(schema.output, flag));
  const wrappers: Wrapper[] = [
    ...(direct ? [] : (["array"] as const)),
    ...(lacks(ts.TypeFlags.Null) ? (["nullable"] as const) : []),
    ...(lacks(ts.TypeFlags.Undefined) ? (["optional"] as const) : []),
  ];
  const reached = reachConstant(program, at, schema.declaration, { asValue: true });
  const call = reached && opening(subject, node, schema, reached.text, wrappers);
  const edits = call && validationEdits(subject, trusted, call.text);
  return {
    name: reached?.text ?? schema.declaration.name.text,
    edits: edits && [...call.imports, ...reached.imports, ...edits],
  };
}

/** The library's own call to validate, up to the data. */
function opening(
  { program, checker }: Subject,
  at: ts.Node,
  { library, declaration }: Schema,
  name: string,
  wrappers: readonly Wrapper[],
): Reached | undefined {
  const type = checker.getTypeAtLocation(declaration);
  if (library !== "valibot") {
    const method = library === "arktype" ? "assert" : "parse";
    // ArkType's `optional` is for keys alone.
    const isOffered = (key: string): boolean =>
      !!type.getProperty(key) && !(library === "arktype" && key === "optional");
    if (library === "standard" || ![method, ...wrappers].every(isOffered)) return undefined;
    return {
      text: `${name}${wrappers.map((each) => `.${each}()`).join("")}.${method}(`,
      imports: [],
    };
  }

  const flag = type.getProperty("async");
  if (flag && checker.typeToString(checker.getTypeOfSymbol(flag)) !== "false") return undefined;
  const imports: Edit[] = [];
  let text = name;
  for (const step of [...wrappers, "parse"]) {
    const member = libraryMember(program, at, { library, names: [step], asValue: true });
    if (!member) return undefined;
    imports.push(...member.imports);
    text = `${member.text}(${text}${step === "parse" ? ", " : ")"}`;
  }
  return { text, imports };
}
