import type { Library } from "../library.ts";
import { readByGenerator } from "../shared/schema-generator.ts";

export const typescriptJsonSchema: Library = {
  readerPackages: /^typescript-json-schema$/,
  typesRead: ({ program }) => readByGenerator(program, "typescript-json-schema"),
};
