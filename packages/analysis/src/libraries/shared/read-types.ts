import { posix } from "node:path";
import picomatch from "picomatch";
import ts from "typescript";
import { cachedPer, cachedWithin } from "../../cache.ts";
import type { Library, Reading } from "../library.ts";
import { workspaceFiles } from "./packages.ts";
import { nodesReached } from "./reach.ts";

const NAMED_BY_USER = "a tool named in `settings.typerung.typesReadByTools`";

/** Makes the list of what the libraries, and the tools behind the user's globs, read in a program. */
export function readingsFinder(
  libraries: readonly Library[],
): (program: ts.Program, alsoRead: readonly string[]) => readonly Reading[] {
  const known = cachedPer((program: ts.Program) =>
    libraries.flatMap(({ typesRead }) => typesRead?.(program) ?? []),
  );
  return (program, alsoRead) => {
    const named = alsoRead.length > 0 ? [readingOfGlobs(program, JSON.stringify(alsoRead))] : [];
    return [...known(program), ...named].filter(({ roots }) => roots.length > 0);
  };
}

/** Whether a reading depends on the type of a declaration, which its name may stand for. */
export function reaches(program: ts.Program, reading: Reading, declaration: ts.Node): boolean {
  return reached(program, reading).has(declaredBy(declaration));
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
