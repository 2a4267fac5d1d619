import { cachedPer } from "@typerung/analysis/base";
import { type Excess, filesReachedBy, skim } from "@typerung/analysis/project";
import ts from "typescript";

const reasons = new WeakMap<ts.SourceFile, Excess>();

/**
 * What a program holds in place of a file that is past the limits. It keeps the file's imports, so
 * that the program loses no other file, and whatever is imported from it has the type `any`.
 */
export function standInFor(
  path: string,
  excess: Excess,
  language: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.SourceFile {
  const { specifiers, hasGlobals } = path.endsWith(".json")
    ? { specifiers: [], hasGlobals: false }
    : skim(path);
  const lines = [
    ...specifiers.map((specifier) => `import {} from ${JSON.stringify(specifier)};`),
    "declare const skipped: any;",
    "export default skipped;",
    ...(hasGlobals ? ["declare global {}"] : []),
  ];
  const file = ts.createSourceFile(path, lines.join("\n"), language, true, ts.ScriptKind.TS);
  reasons.set(file, excess);
  return file;
}

/** Which limit a file of a program is past, if any. */
export function skippedBecause(file: ts.SourceFile): Excess | undefined {
  return reasons.get(file);
}

export const skippedIn = cachedPer((program: ts.Program): readonly ts.SourceFile[] =>
  program.getSourceFiles().filter((file) => reasons.has(file)),
);

/** The skipped files, and those whose types may come from one and so are not wholly known. */
export const reachedBySkipped = cachedPer((program: ts.Program): ReadonlySet<ts.SourceFile> => {
  const skipped = skippedIn(program);
  return skipped.length > 0 ? filesReachedBy(program, skipped) : new Set();
});
