import { existsSync } from "node:fs";
import { absolute, foldersUpFrom } from "../paths.ts";

/** The first of some files in a folder, or else in the nearest one above that has any. */
export function nearestFile(names: readonly string[], folder: string): string | undefined {
  return foldersUpFrom(folder)
    .flatMap((each) => names.map((name) => absolute(each, name)))
    .find((path) => existsSync(path));
}
