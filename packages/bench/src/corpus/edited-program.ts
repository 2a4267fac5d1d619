import ts from "typescript";
import { tsconfigOf } from "./tsconfig-of.ts";

/** The project in a folder, with other texts for some files, by their full paths. */
export function editedProgram(folder: string, texts: ReadonlyMap<string, string>): ts.Program {
  const { fileNames, options } = tsconfigOf(folder);
  const host = ts.createCompilerHost(options, true);
  host.readFile = (path): string | undefined => texts.get(path) ?? ts.sys.readFile(path);
  host.getCurrentDirectory = (): string => folder;
  return ts.createProgram(fileNames, options, host);
}
