import type ts from "typescript";
import { LEVEL_ZERO, withFlags } from "./level-zero.ts";

/** Each flag that only adds errors, and the options that it does nothing without. */
export const EXTRA_FLAGS: ReadonlyMap<string, ts.CompilerOptions> = new Map([
  ["checkJs", { allowJs: true }],
  ["erasableSyntaxOnly", {}],
  ["isolatedDeclarations", { declaration: true }],
  ["isolatedModules", {}],
  ["noFallthroughCasesInSwitch", {}],
  ["noImplicitOverride", {}],
  ["noImplicitReturns", {}],
  ["noUncheckedSideEffectImports", {}],
  ["noUnusedLocals", {}],
  ["noUnusedParameters", {}],
  ["verbatimModuleSyntax", {}],
]);

/** What `typerung check` lays over a tsconfig: level 0, and a baseline's extra flags. */
export function optionsFor(flags: readonly string[]): ts.CompilerOptions {
  const needed = flags.flatMap((flag) => Object.entries(EXTRA_FLAGS.get(flag) ?? {}));
  return { ...LEVEL_ZERO, ...Object.fromEntries(needed), ...withFlags(flags) };
}
