import ts from "typescript";
import { cachedPer, cachedWithin } from "../cache.ts";

/** `standard` is any other library that follows Standard Schema. */
export type SchemaLibrary = "zod4" | "zod3" | "valibot" | "arktype" | "standard";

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
    const library = libraryOf(type);
    if (!library) return undefined;
    const side = (name: "input" | "output"): ts.Type | undefined => {
      if (library === "zod4") return typeAtPath(checker, type, ["_zod", name]);
      if (library === "zod3") return typeAtPath(checker, type, [`_${name}`]);
      return typeAtPath(checker, type, ["~standard", "types", name]);
    };
    const output = side("output");
    return output && { library, output, input: side("input") };
  },
);

function libraryOf(type: ts.Type): SchemaLibrary | undefined {
  if (!(type.flags & (ts.TypeFlags.StructuredType | ts.TypeFlags.TypeParameter))) return undefined;
  const has = (...keys: string[]): boolean => keys.every((key) => type.getProperty(key));
  if (has("_zod", "~standard")) return "zod4";
  if (has("_output", "_def", "safeParse")) return "zod3";
  if (!has("~standard")) return undefined;
  if (has("~run")) return "valibot";
  return has("infer", "assert", "allows") ? "arktype" : "standard";
}

function typeAtPath(checker: ts.TypeChecker, root: ts.Type, path: string[]): ts.Type | undefined {
  let type: ts.Type | undefined = root;
  for (const key of path) {
    const field: ts.Symbol | undefined = type?.getNonNullableType().getProperty(key);
    type = field && checker.getTypeOfSymbol(field);
  }
  return type;
}
