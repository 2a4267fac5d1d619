import fs from "node:fs";
import { posix, resolve, sep } from "node:path";
import {
  foldersUpFrom,
  isWithin as isBelow,
  tsPath,
  withCapitalDrive,
} from "@typerung/analysis/base";

export { foldersUpFrom };

/** A path of this system, as TypeScript spells it. */
export function forwardSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** Every path that is a key goes through here. */
export function absolute(...parts: string[]): string {
  if (sep !== "/") return withCapitalDrive(forwardSlashes(resolve(...parts)));
  // Outside Windows, two slashes open no network share.
  return withCapitalDrive(tsPath.resolve(...parts.map((part) => part.replace(/^\/+/, "/"))));
}

/** The way from a folder to a path, with forward slashes. To another drive, it is the whole path. */
export function routeTo(folder: string, path: string): string {
  return tsPath.relative(absolute(folder), absolute(path));
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  return isBelow(absolute(folder), absolute(path));
}

/** Where a path leads once links are followed, even if its last parts do not exist yet. */
export function realPath(given: string): string {
  const path = absolute(given);
  // Only the system's own function also mends the case of each name, as the compiler's does.
  if (fs.existsSync(path)) return absolute(fs.realpathSync.native(path));
  const folder = tsPath.dirname(path);
  return folder === path ? path : tsPath.join(realPath(folder), posix.basename(path));
}

/**
 * A path that the user typed, with each name as the disk spells it. Windows and macOS open a file
 * under any case, and the compiler would then hold it under two names.
 */
export function asOnDisk(...parts: string[]): string {
  const path = absolute(...parts);
  const parent = tsPath.dirname(path);
  if (parent === path) return path;
  const folder = asOnDisk(parent);
  const name = posix.basename(path);
  const names = fs.existsSync(path) ? namesIn(folder) : [];
  const folded = (text: string): string => text.normalize().toLowerCase();
  const spelt = names.includes(name) ? name : names.find((each) => folded(each) === folded(name));
  return tsPath.join(folder, spelt ?? name);
}

/** A folder can be open to pass through, and closed to list. */
function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

/** The nearest folder, from this one upwards, that holds one of these files. */
export function nearestWith(names: readonly string[], folder: string): string | undefined {
  return foldersUpFrom(absolute(folder)).find((each) =>
    names.some((name) => fs.existsSync(absolute(each, name))),
  );
}
