import type { Library } from "../library.ts";

export const svelte: Library = {
  componentMacros: /^(?:\$props|createEventDispatcher)$/,
  // SvelteKit hands a page what these modules load.
  componentModules: /\/\+(?:page|layout)(?:\.server)?\.ts$/,
};
