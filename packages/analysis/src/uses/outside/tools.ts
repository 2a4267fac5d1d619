import picomatch from "picomatch";
import ts from "typescript";
import { cachedPer, cachedWithin } from "../../base/index.ts";
import { LIBRARIES, type TypesRead } from "../../libraries/index.ts";
import { workspaceFiles } from "../../project/index.ts";
import { viewOf } from "../project-view.ts";
import { nodesReached } from "./types-reached.ts";

const NAMED_BY_USER = "a tool named in `settings.typerung.typesReadByTools`";

/**
 * The name of a tool that builds behaviour from the declaration's type, directly or through a type
 * that reaches it. A function stands for its result. `alsoRead` holds absolute globs of files whose
 * types the user says are read.
 */
export function toolThatReads(
  program: ts.Program,
  declaration: ts.Node,
  alsoRead: readonly string[],
): string | undefined {
  return readingsIn(program, alsoRead).find((each) => reaches(program, each, declaration))?.tool;
}

/** Whether any tool reads any of the program's types. */
export function hasTypesRead(program: ts.Program, alsoRead: readonly string[]): boolean {
  return readingsIn(program, alsoRead).length > 0;
}

const readByLibraries = cachedPer((program: ts.Program) =>
  LIBRARIES.flatMap(({ typesRead }) => typesRead?.(viewOf(program)) ?? []),
);

function readingsIn(program: ts.Program, alsoRead: readonly string[]): TypesRead[] {
  const named = alsoRead.length > 0 ? [readingOfGlobs(program, JSON.stringify(alsoRead))] : [];
  return [...readByLibraries(program), ...named].filter(({ roots }) => roots.length > 0);
}

/** Whether a reading depends on the type of a declaration, which its name may stand for. */
function reaches(program: ts.Program, reading: TypesRead, declaration: ts.Node): boolean {
  return reached(program, reading).has(declaredBy(declaration));
}

const reached = cachedWithin(nodesReached);

const readingOfGlobs = cachedWithin((program: ts.Program, globs: string): TypesRead => {
  // A folder stands for all that it holds.
  const patterns = (JSON.parse(globs) as string[]).flatMap((glob) => [
    glob,
    `${glob.replace(/\/$/, "")}/**`,
  ]);
  const matches = picomatch(patterns, { dot: true, nocase: !ts.sys.useCaseSensitiveFileNames });
  const files = workspaceFiles(program).filter(({ fileName }) => matches(fileName));
  return { tool: NAMED_BY_USER, depth: "everything", roots: files };
});

function declaredBy(node: ts.Node): ts.Node {
  const { parent } = node;
  return !ts.isSourceFile(node) && (parent as ts.NamedDeclaration).name === node ? parent : node;
}
