import type { Library } from "../library.ts";

export const vue: Library = { componentMacros: /^define[A-Z]\w*$/ };
