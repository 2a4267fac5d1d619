import type { Library } from "../library.ts";

export const threads: Library = {
  pool: { module: "threads", makers: /^Pool$/, options: ["size"], position: () => 1 },
  spawners: ["threads#Worker"],
};
