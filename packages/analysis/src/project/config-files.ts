import ts from "typescript";
import { cachedPer, cachedWithin, tsPath } from "../base/index.ts";
import { workspaceFiles } from "./files.ts";

/** A configuration file, as it is on disk. */
export interface ConfigFile {
  readonly path: string;
  readonly folder: string;
  readonly text: string;
}

/** The files with these names beside the tsconfig, in any package that the program shows, or above. */
export function configFilesNamed(program: ts.Program, names: readonly string[]): ConfigFile[] {
  return foldersOf(program).flatMap((folder) =>
    names.flatMap((name) => configFileAt(program, tsPath.join(folder, name)) ?? []),
  );
}

export const configFileAt = cachedWithin((_program: ts.Program, path: string) => {
  const text = ts.sys.fileExists(path) ? ts.sys.readFile(path) : undefined;
  return text === undefined ? undefined : { path, folder: tsPath.dirname(path), text };
});

/** What a JSON manifest holds, as far as it parses. */
export const jsonOf = cachedPer(
  ({ path, text }: ConfigFile): unknown => ts.parseConfigFileTextToJson(path, text).config,
);

/** The value under a key, if `json` is an object. */
export function field(json: unknown, key: string): unknown {
  return typeof json === "object" && json ? (json as Record<string, unknown>)[key] : undefined;
}

/** The values in an object or an array. */
export function jsonValuesOf(json: unknown): unknown[] {
  return typeof json === "object" && json ? Object.values(json) : [];
}

const foldersOf = cachedPer((program: ts.Program): readonly string[] => {
  const config = program.getCompilerOptions()["configFilePath"];
  const folders = new Set(typeof config === "string" ? [tsPath.dirname(config)] : []);
  for (const file of workspaceFiles(program)) {
    if (!homes.has(file)) homes.set(file, packageAround(program, tsPath.dirname(file.fileName)));
    const home = homes.get(file);
    if (home !== undefined) folders.add(home);
  }
  for (const folder of folders) {
    const above = packageAround(program, tsPath.dirname(folder));
    if (above !== undefined) folders.add(above);
  }
  return [...folders];
});

/** Kept with the file, so that an edit does not search every folder of the project again. */
const homes = new WeakMap<ts.SourceFile, string | undefined>();

const packageAround = cachedWithin((program: ts.Program, folder: string): string | undefined => {
  if (ts.sys.fileExists(tsPath.join(folder, "package.json"))) return folder;
  const parent = tsPath.dirname(folder);
  return parent === folder ? undefined : packageAround(program, parent);
});
