import type { Library } from "../library.ts";
import { MACRO, typingOf } from "./typing.ts";

export const vue: Library = {
  componentMacros: MACRO,
  componentScripts: { extension: ".vue", typingOf },
};
