import type { Library } from "../library.ts";

export const yamlJs: Library = { parsers: ["yamljs#parse", "yamljs#load"] };
