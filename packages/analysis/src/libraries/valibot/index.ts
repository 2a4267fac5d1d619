import type { Library } from "../library.ts";
import { stringFields } from "./text-fields.ts";

export const valibot: Library = {
  schemas: [
    {
      name: "valibot",
      marks: ["~standard", "~run"],
      typeOf: (v, output, input) => `${v}.GenericSchema<${input}, ${output}>`,
      isModule: (textOf) => !!textOf("InferOutput") && !!textOf("safeParse"),
    },
  ],
  textFields: stringFields,
};
