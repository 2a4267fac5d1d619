import ts from "typescript";
import { cachedPer, cachedWithin } from "../base/index.ts";
import type { SchemaKind, SchemaLibrary } from "./library.ts";
import { LIBRARIES } from "./registry.ts";

/** The type of a value that validates data. */
export interface SchemaType {
  readonly library: SchemaLibrary;
  /** The data after validation. */
  readonly output: ts.Type;
  /** The data before defaults and transforms. */
  readonly input: ts.Type | undefined;
}

const spellsSchema = cachedPer(({ text }: ts.SourceFile): boolean =>
  /["']~standard["']|class ZodType\b/.test(text),
);

/** Whether any file could declare a schema library. Where none does, no constant needs a type. */
export const mayHaveSchemas = cachedPer((program: ts.Program): boolean =>
  program
    .getSourceFiles()
    .some((file) => !program.isSourceFileDefaultLibrary(file) && spellsSchema(file)),
);

/** Reads a type as a schema, by its shape. */
export const schemaTypeOf = cachedWithin(
  (checker: ts.TypeChecker, type: ts.Type): SchemaType | undefined => {
    const kind = kindOf(type);
    if (!kind) return undefined;
    const { name: library, pathTo = (name) => ["~standard", "types", name] } = kind;
    const side = (name: "input" | "output"): ts.Type | undefined =>
      typeAtPath(checker, type, pathTo(name));
    const output = side("output");
    return output && { library, output, input: side("input") };
  },
);

export const SCHEMA_KINDS: readonly SchemaKind[] = [
  ...LIBRARIES.flatMap(({ schemas = [] }) => schemas),
  { name: "standard", marks: ["~standard"] },
];

function kindOf(type: ts.Type): SchemaKind | undefined {
  if (!(type.flags & (ts.TypeFlags.StructuredType | ts.TypeFlags.TypeParameter))) return undefined;
  return SCHEMA_KINDS.find(({ marks }) => marks.every((key) => type.getProperty(key)));
}

function typeAtPath(
  checker: ts.TypeChecker,
  root: ts.Type,
  path: readonly string[],
): ts.Type | undefined {
  let type: ts.Type | undefined = root;
  for (const key of path) {
    const field: ts.Symbol | undefined = type?.getNonNullableType().getProperty(key);
    type = field && checker.getTypeOfSymbol(field);
  }
  return type;
}
