import type { Library } from "../library.ts";

export const next: Library = { serverPackages: /^next$/ };
