import type { Library } from "../library.ts";
import { readByGenerator } from "../shared/schema-generator.ts";

export const typescriptJsonSchema: Library = {
  typesRead: (program) => readByGenerator(program, "typescript-json-schema"),
};
