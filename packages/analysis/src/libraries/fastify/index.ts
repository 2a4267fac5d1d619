import type { Library } from "../library.ts";

export const fastify: Library = { serverPackages: /^fastify$/ };
