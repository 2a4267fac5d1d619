import type { Library } from "../library.ts";

export const jsoncParser: Library = { parsers: ["jsonc-parser#parse"] };
