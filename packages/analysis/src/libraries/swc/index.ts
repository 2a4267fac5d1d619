import type { Library } from "../library.ts";

export const swc: Library = {
  transpilers: /^(?:@swc(?:-node)?\/.+|swc-loader|unplugin-swc|@rspack\/.+)$/,
};
