import type { Library } from "../library.ts";
import { readByGenerator } from "../shared/schema-generator.ts";

export const tsToZod: Library = {
  readerPackages: /^ts-to-zod$/,
  typesRead: ({ program }) =>
    readByGenerator(program, "ts-to-zod", [
      "ts-to-zod.config.js",
      "ts-to-zod.config.cjs",
      "ts-to-zod.config.mjs",
    ]),
};
