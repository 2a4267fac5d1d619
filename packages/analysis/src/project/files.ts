import ts from "typescript";
import { cachedPer, cachedWithin } from "../base/index.ts";

/** Whether the file is the project's own, rather than a dependency's or the standard library's. */
export const isProjectFile = cachedWithin(
  (program: ts.Program, file: ts.SourceFile): boolean =>
    !program.isSourceFileDefaultLibrary(file) &&
    !file.fileName.includes("/node_modules/") &&
    // A linked workspace package resolves to a path without node_modules.
    !program.isSourceFileFromExternalLibrary(file),
);

/** The project's own files, its declaration files included. */
export const projectFiles = cachedPer((program: ts.Program): readonly ts.SourceFile[] =>
  program.getSourceFiles().filter((file) => isProjectFile(program, file)),
);

/** The project's own files, and those of the workspace packages that it imports. */
export const repositoryFiles = cachedPer(
  (program: ts.Program): ReadonlySet<ts.SourceFile> =>
    new Set(program.getSourceFiles().filter((file) => isRepositoryFile(program, file))),
);

export function isRepositoryFile(program: ts.Program, file: ts.SourceFile): boolean {
  return !program.isSourceFileDefaultLibrary(file) && !file.fileName.includes("/node_modules/");
}

/** Whether the file is JavaScript, where no type can be written. */
export function isJavaScript(file: ts.SourceFile): boolean {
  return (file.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** The files of the project and of the workspace packages that its program shows. */
export const workspaceFiles = cachedPer((program: ts.Program): readonly ts.SourceFile[] => [
  ...repositoryFiles(program),
]);
