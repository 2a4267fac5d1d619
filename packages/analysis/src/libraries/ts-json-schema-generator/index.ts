import type { Library } from "../library.ts";
import { readByGenerator } from "../shared/schema-generator.ts";

export const tsJsonSchemaGenerator: Library = {
  typesRead: (program) => readByGenerator(program, "ts-json-schema-generator"),
};
