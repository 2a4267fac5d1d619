import type { Library } from "../library.ts";

export const yaml: Library = { parsers: ["yaml#parse"] };
