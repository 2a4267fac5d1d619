import type ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { projectFiles } from "../../project/index.ts";
import type { ProjectView } from "./project-view.ts";

/** Where a library takes an option's choices. */
export type ChoicesSite =
  /** A commander `.option(…)`, `.requiredOption(…)` or `.argument(…)`. */
  | { readonly kind: "commander-call"; readonly node: ts.CallExpression }
  /** A commander `new Option(…)` or `new Argument(…)`. */
  | { readonly kind: "commander-object"; readonly node: ts.Expression }
  | { readonly kind: "yargs" | "citty"; readonly node: ts.ObjectLiteralExpression };

/** An option or argument that takes any text from the command line. */
export interface CliOption {
  /** As the user types it: `--env`, or `<env>`. */
  readonly label: string;
  /** Left out where the library has no choices for it. */
  readonly site: ChoicesSite | undefined;
  readonly defaultValue: ts.Expression | undefined;
}

/** Where parsed options enter the program. */
export interface ParsedOptions {
  readonly root: ts.Expression | ts.ParameterDeclaration;
  /** The options by their path from the root. The empty path is the root itself. */
  readonly options: ReadonlyMap<OptionPath, CliOption>;
}

/** Property names, each after a line break, which no option's name holds. */
export type OptionPath = string;

export function optionPathOf(...keys: string[]): OptionPath {
  return keys.map((key) => `\n${key}`).join("");
}

export function keysOf(path: OptionPath): string[] {
  return path.split("\n").slice(1);
}

export function camelCase(name: string): string {
  return name.replace(/-+(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The project's source files, or with a pattern those whose text has it. */
export function sourceFilesOf({ program }: ProjectView, pattern?: RegExp): ts.SourceFile[] {
  return projectFiles(program).filter(
    (file) => !file.isDeclarationFile && (!pattern || matches(file, pattern)),
  );
}

const matches = cachedWithin(({ text }: ts.SourceFile, pattern: RegExp): boolean =>
  pattern.test(text),
);
