import { isOptionTooNew } from "@typerung/toolchain/old-compiler";
import type ts from "typescript";

/** The flags of the `checks` preset, the most valuable first. */
export const FLAGS = [
  "strict",
  "noUncheckedIndexedAccess",
  "exactOptionalPropertyTypes",
  "noPropertyAccessFromIndexSignature",
] as const;

export type Flag = (typeof FLAGS)[number];

export type Flags = Partial<Record<Flag, boolean>>;

/** The parts of `strict`, each of which can be turned off by itself. */
export const STRICT_PARTS = [
  "noImplicitAny",
  "noImplicitThis",
  "strictBindCallApply",
  "strictBuiltinIteratorReturn",
  "strictFunctionTypes",
  "strictNullChecks",
  "strictPropertyInitialization",
  "useUnknownInCatchVariables",
].filter((part) => !isOptionTooNew(part));

export function isFlag(option: string): option is Flag {
  return FLAGS.some((flag) => flag === option);
}

/** Without `strictNullChecks` the one does nothing, and the other is an error. */
export function needsNullChecks(flag: Flag): boolean {
  return flag === "noUncheckedIndexedAccess" || flag === "exactOptionalPropertyTypes";
}

/** Options that turn flags on. `strict` brings its parts, since a tsconfig can turn each one off. */
export function withFlags(flags: readonly string[]): ts.CompilerOptions {
  return turnedOn(flags.flatMap((flag) => (flag === "strict" ? [flag, ...STRICT_PARTS] : flag)));
}

export function turnedOn(options: readonly string[]): ts.CompilerOptions {
  return Object.fromEntries(options.map((name) => [name, true]));
}

export const LEVEL_ZERO: ts.CompilerOptions = withFlags(FLAGS);
