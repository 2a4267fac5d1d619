import type { Library } from "../library.ts";

export const valibot: Library = {
  schemas: [
    {
      name: "valibot",
      marks: ["~standard", "~run"],
      isModule: (textOf) => !!textOf("InferOutput") && !!textOf("safeParse"),
    },
  ],
};
