import type { Library } from "../library.ts";
import { readByGenerator } from "../shared/schema-generator.ts";

export const tsJsonSchemaGenerator: Library = {
  readerPackages: /^ts-json-schema-generator$/,
  typesRead: ({ program }) => readByGenerator(program, "ts-json-schema-generator"),
};
