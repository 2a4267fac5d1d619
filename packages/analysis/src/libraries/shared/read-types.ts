import { posix } from "node:path";
import picomatch from "picomatch";
import ts from "typescript";
import { cachedPer, cachedWithin } from "../../cache.ts";
import type { Library, Reading } from "../library.ts";
import { workspaceFiles } from "./packages.ts";
import { nodesReached } from "./reach.ts";

const NAMED_BY_USER = "a tool named in `settings.typerung.typesReadByTools`";

/** Makes the search for a tool, among the libraries or the user's globs, that reads a declaration. */
export function readerFinder(
  libraries: readonly Library[],
): (program: ts.Program, declaration: ts.Node, alsoRead: readonly string[]) => string | undefined {
  const known = cachedPer((program: ts.Program) =>
    libraries.flatMap(({ typesRead }) => typesRead?.(program) ?? []),
  );
  return (program, declaration, alsoRead) => {
    const named = alsoRead.length > 0 ? [readingOfGlobs(program, JSON.stringify(alsoRead))] : [];
    const node = declaredBy(declaration);
    return [...known(program), ...named].find((reading) => reached(program, reading).has(node))
      ?.tool;
  };
}

const reached = cachedWithin(nodesReached);

const readingOfGlobs = cachedWithin((program: ts.Program, globs: string): Reading => {
  // A folder stands for all that it holds.
  const patterns = (JSON.parse(globs) as string[]).flatMap((glob) => [
    glob,
    posix.join(glob, "**"),
  ]);
  const matches = picomatch(patterns, { dot: true });
  const files = workspaceFiles(program).filter(({ fileName }) => matches(fileName));
  return { tool: NAMED_BY_USER, depth: "everything", roots: files };
});

function declaredBy(node: ts.Node): ts.Node {
  const { parent } = node;
  return !ts.isSourceFile(node) && (parent as ts.NamedDeclaration).name === node ? parent : node;
}
