import type { Library } from "../library.ts";

export const piscina: Library = {
  pool: { module: "piscina", makers: /^(?:Piscina)?$/, options: ["maxThreads"] },
};
