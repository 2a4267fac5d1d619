import type { Library } from "../library.ts";

export const esbuild: Library = { transpilers: /^(?:esbuild.*|tsup|tsx|vite|vitest)$/ };
