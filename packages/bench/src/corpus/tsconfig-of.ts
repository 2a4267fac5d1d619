import { join } from "node:path";
import ts from "typescript";

/** The files and options of the tsconfig.json in a folder. */
export function tsconfigOf(folder: string): ts.ParsedCommandLine {
  const { config } = ts.readConfigFile(join(folder, "tsconfig.json"), (path) =>
    ts.sys.readFile(path),
  ) as { config: unknown };
  return ts.parseJsonConfigFileContent(config, ts.sys, folder);
}
