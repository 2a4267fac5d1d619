import type ts from "typescript";
import { FLAGS, STRICT_PARTS } from "../init/tsconfig/flags.ts";

/** Options that turn flags on. `strict` brings its parts, since a tsconfig can turn each one off. */
export function withFlags(flags: readonly string[]): ts.CompilerOptions {
  const all = flags.flatMap((flag) => (flag === "strict" ? [flag, ...STRICT_PARTS] : flag));
  return Object.fromEntries(all.map((flag) => [flag, true]));
}

export const LEVEL_ZERO: ts.CompilerOptions = withFlags(FLAGS);
