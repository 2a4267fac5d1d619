import type { Library } from "../library.ts";

export const poolifier: Library = {
  pool: {
    module: "poolifier",
    makers: /Pool$/,
    options: [],
    position: (maker) => (maker.startsWith("Dynamic") ? 1 : 0),
  },
};
