import type { Library } from "../library.ts";

export const tinypool: Library = {
  pool: { module: "tinypool", makers: /^(?:Tinypool)?$/, options: ["maxThreads"] },
};
