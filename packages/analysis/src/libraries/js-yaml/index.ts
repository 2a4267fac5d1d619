import type { Library } from "../library.ts";

export const jsYaml: Library = { parsers: ["js-yaml#load", "js-yaml#loadAll", "js-yaml#safeLoad"] };
