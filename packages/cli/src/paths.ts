import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** A path as TypeScript spells it. Every path that is a key goes through here. */
export function forwardSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

export function absolute(...parts: string[]): string {
  return forwardSlashes(resolve(...parts));
}

/** The way from a folder to a path, with forward slashes. To another drive, it is the whole path. */
export function routeTo(folder: string, path: string): string {
  return forwardSlashes(relative(folder, path));
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** Where a path leads once links are followed, even if its last parts do not exist yet. */
export function realPath(path: string): string {
  if (existsSync(path)) return forwardSlashes(realpathSync(path));
  const folder = dirname(path);
  return folder === path ? path : forwardSlashes(join(realPath(folder), basename(path)));
}

/** A folder, and then each folder above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** The nearest folder, from this one upwards, that holds one of these files. */
export function nearestWith(names: readonly string[], folder: string): string | undefined {
  return foldersUpFrom(absolute(folder)).find((each) =>
    names.some((name) => existsSync(absolute(each, name))),
  );
}
