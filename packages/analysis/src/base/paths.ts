import { type PlatformPath, posix, win32 } from "node:path";

/** A drive or a network share, as in `C:/shop` or `//server/shop`. */
const WINDOWS_ROOT = /^(?:[a-z]:[\\/]|[\\/]{2}[^\\/]+[\\/][^\\/])/i;

function systemOf(...paths: readonly string[]): PlatformPath {
  return paths.some((path) => WINDOWS_ROOT.test(path)) ? win32 : posix;
}

function withSystem<Parts extends string[]>(
  work: (system: PlatformPath, ...parts: Parts) => string,
): (...parts: Parts) => string {
  return (...parts) => {
    const system = systemOf(...parts);
    return work(system, ...parts).replaceAll(system.sep, "/");
  };
}

interface CompilerPaths {
  readonly dirname: (path: string) => string;
  readonly join: (...parts: string[]) => string;
  readonly resolve: (...parts: string[]) => string;
  /** To another drive, it is the whole path. */
  readonly relative: (folder: string, path: string) => string;
}

/**
 * Absolute paths as the compiler spells them, with forward slashes on every system. `path.posix`
 * takes `C:/shop` for a relative path, and the system's own functions give backslashes.
 */
export const tsPath: CompilerPaths = {
  dirname: withSystem((system, path: string) => system.dirname(path)),
  join: withSystem((system, ...parts: string[]) => system.join(...parts)),
  resolve: withSystem((system, ...parts: string[]) => system.resolve(...parts)),
  relative: withSystem((system, folder: string, path: string) => system.relative(folder, path)),
};

/** Whether `path` is `folder` or lies below it. Both are absolute. */
export function isWithin(folder: string, path: string): boolean {
  const route = tsPath.relative(folder, path);
  return route !== ".." && !route.startsWith("../") && !WINDOWS_ROOT.test(route);
}

/** A folder, and then each folder above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = tsPath.dirname(folder);
  return parent === folder || parent === "." ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** A shell or an editor may give `c:` where the compiler has `C:`. */
export function withCapitalDrive(path: string): string {
  return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}
