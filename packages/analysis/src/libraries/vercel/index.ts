import type { Library } from "../library.ts";

export const vercel: Library = { serverPackages: /^@vercel\/node$/ };
