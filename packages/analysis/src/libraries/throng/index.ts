import type { Library } from "../library.ts";

export const throng: Library = {
  pool: { module: "throng", makers: /^$/, options: ["count", "workers"], position: () => 0 },
};
