import type { Library } from "../library.ts";

export const neverthrow: Library = {
  resultWrappers: {
    "neverthrow#Err.asyncMap": { callback: /^_?f$/ },
    "neverthrow#Err.map": { callback: /^_?f$/ },
    "neverthrow#Ok.asyncMap": { callback: /^_?f$/ },
    "neverthrow#Ok.map": { callback: /^_?f$/ },
    "neverthrow#ResultAsync.map": { callback: /^_?f$/ },
  },
};
