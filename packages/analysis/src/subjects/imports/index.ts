export { inlinedImports } from "./inlined-imports.ts";
export { isUsedAsValue } from "./value-uses.ts";
