import type { Library } from "../library.ts";
import { typingOf } from "./typing.ts";

export const svelte: Library = {
  componentMacros: /^(?:\$props|createEventDispatcher)$/,
  componentScripts: { extension: ".svelte", typingOf },
  // SvelteKit hands a page what these modules load.
  componentModules: /\/\+(?:page|layout)(?:\.server)?\.ts$/,
};
