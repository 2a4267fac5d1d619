import type { Library } from "../library.ts";

export const json5: Library = { parsers: ["json5#parse"] };
