import type ts from "typescript";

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
export interface Source {
  readonly root: ts.Expression | ts.ParameterDeclaration;
  /** The options by their path from the root. The empty path is the root itself. */
  readonly options: ReadonlyMap<Path, CliOption>;
}

/** Property names, each after a line break, which no option's name holds. */
export type Path = string;

export function pathOf(...keys: string[]): Path {
  return keys.map((key) => `\n${key}`).join("");
}

export function keysOf(path: Path): string[] {
  return path.split("\n").slice(1);
}

export function camelCase(name: string): string {
  return name.replace(/-+(.)/g, (_, letter: string) => letter.toUpperCase());
}
