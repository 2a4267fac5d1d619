import type { Library } from "../library.ts";

export const arkType: Library = {
  schemas: [{ name: "arktype", marks: ["~standard", "infer", "assert", "allows"] }],
};
