import type { Library } from "../library.ts";

export const express: Library = { serverPackages: /^(?:express|express-serve-static-core)$/ };
