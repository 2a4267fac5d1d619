import type { Library } from "../library.ts";

export const restify: Library = { serverPackages: /^restify$/ };
