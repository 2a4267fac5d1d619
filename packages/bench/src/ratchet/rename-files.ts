import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { readSources } from "../corpus/changes.ts";

const RELATIVE_PATH = /(?<=["'])\.\.?\/[^"'\n]+(?=["'])/g;

/** Gives files a new folder and a new name, and mends the paths in every import. */
export function renameFiles(folder: string, paths: readonly string[]): void {
  const newPath = (path: string): string =>
    paths.includes(path) ? posix.join(dirname(path), "moved", `renamed-${basename(path)}`) : path;
  const sources = readSources(folder);
  for (const [path, text] of sources) {
    const mended = text.replace(RELATIVE_PATH, (specifier) => {
      const named = posix.join(dirname(path), specifier);
      const ending = ["", ".ts", "/index.ts"].find((each) => sources.has(named + each));
      if (ending === undefined) return specifier;
      const route = posix.relative(dirname(newPath(path)), newPath(named + ending));
      return route.startsWith(".") ? route : `./${route}`;
    });
    rmSync(join(folder, path));
    mkdirSync(join(folder, dirname(newPath(path))), { recursive: true });
    writeFileSync(join(folder, newPath(path)), mended);
  }
}
