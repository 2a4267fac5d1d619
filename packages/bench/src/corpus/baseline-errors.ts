import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { CompilerError } from "@typerung/contract/compiler-errors";
import ts from "typescript";
import { freshCopy, install, writeJson } from "./install.ts";
import type { CorpusPackage } from "./packages.ts";
import { compileStep } from "./step.ts";

/** The errors that a package has before any fix. They are kept with its install. */
export function baselineErrors(item: CorpusPackage): CompilerError[] {
  const path = join(install(item), `errors-${ts.version}.json`);
  if (!existsSync(path)) writeJson(path, compileStep(freshCopy(item, "untouched")));
  return JSON.parse(readFileSync(path, "utf8")) as CompilerError[];
}
