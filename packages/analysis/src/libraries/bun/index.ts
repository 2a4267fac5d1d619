import type { Library } from "../library.ts";

export const bun: Library = { transpilers: /^(?:@types\/bun|bun-types)$/ };
