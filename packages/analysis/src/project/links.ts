import { realpathSync } from "node:fs";
import type ts from "typescript";
import { cachedPer, groupBy, isWithin, tsPath } from "../base/index.ts";
import { projectFiles } from "./files.ts";

function realPath(path: string): string {
  try {
    return realpathSync(path).replaceAll("\\", "/");
  } catch {
    // A file that exists only in memory.
    return path;
  }
}

const realPathOf = cachedPer((file: ts.SourceFile): string => realPath(file.fileName));

const filesByRealPath = cachedPer((program: ts.Program) =>
  groupBy(projectFiles(program), realPathOf),
);

/**
 * The other paths under which a file is compiled or run, through symbolic links. A link above the
 * project's folder does not count, since it moves all of the project's files alike.
 */
export function otherPathsOf(program: ts.Program, file: ts.SourceFile): string[] {
  const config = program.getCompilerOptions()["configFilePath"];
  let folder = typeof config === "string" ? tsPath.dirname(config) : program.getCurrentDirectory();
  while (!isWithin(folder, file.fileName) && folder !== tsPath.dirname(folder)) {
    folder = tsPath.dirname(folder);
  }
  const real = realPathOf(file);
  const route = tsPath.relative(realPath(folder), real);
  const twins = filesByRealPath(program).get(real) ?? [];
  const paths = twins.map(({ fileName }) => fileName);
  if (real !== file.fileName) paths.push(tsPath.join(folder, route));
  return [...new Set(paths)].filter((path) => path !== file.fileName);
}
