import type { Library } from "../library.ts";

export const babel: Library = {
  transpilers: /^(?:@babel\/preset-typescript|babel-jest|next|expo|react-native)$/,
};
