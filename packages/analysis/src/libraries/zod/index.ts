import type { Library } from "../library.ts";
import { stringFields } from "./text-fields.ts";

export const zod: Library = {
  // The two versions share a package, and each one's `infer` reads only its own schemas.
  schemas: [
    {
      name: "zod4",
      marks: ["_zod", "~standard"],
      typeOf: (z, output, input) => `${z}.ZodType<${output}, ${input}>`,
      pathTo: (side) => ["_zod", side],
      isModule: (textOf) => /\b_zod\b/.test(textOf("infer") ?? ""),
    },
    {
      name: "zod3",
      marks: ["_output", "_def", "safeParse"],
      typeOf: (z, output, input) => `${z}.ZodType<${output}, ${z}.ZodTypeDef, ${input}>`,
      pathTo: (side) => [`_${side}`],
      isModule: (textOf) => /\b_output\b/.test(textOf("infer") ?? ""),
    },
  ],
  textFields: stringFields,
};
