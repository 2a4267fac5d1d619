import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { foldersUpFrom, isWithin } from "../paths.ts";

/**
 * Lends `work` a temporary copy of the folder `top`, in which these files have these texts and
 * all else links to the real thing. There a formatter finds its config, ignore files and plugins as
 * usual, and rewrites many files in one process, none of them the user's.
 */
export function inMirror<Result>(
  top: string,
  texts: ReadonlyMap<string, string>,
  work: (mirrored: (path: string) => string) => Result,
): Result {
  const mirror = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "typerung-")));
  const mirrored = (path: string): string => join(mirror, relative(top, path));
  try {
    // These come before any link, so that no write can pass through one.
    for (const [path, text] of texts) {
      fs.mkdirSync(dirname(mirrored(path)), { recursive: true });
      fs.writeFileSync(mirrored(path), text);
    }
    const folders = new Set([...texts.keys()].flatMap((path) => foldersUpFrom(dirname(path))));
    for (const folder of folders) {
      if (!isWithin(top, folder) || !fs.existsSync(folder)) continue;
      for (const name of fs.readdirSync(folder)) {
        const path = join(folder, name);
        if (fs.existsSync(path) && !fs.existsSync(mirrored(path))) link(path, mirrored(path));
      }
    }
    return work(mirrored);
  } finally {
    fs.rmSync(mirror, { recursive: true, force: true });
  }
}

/** On Windows, only a link to a folder needs no privilege. */
function link(target: string, path: string): void {
  if (process.platform === "win32" && fs.statSync(target).isFile()) fs.copyFileSync(target, path);
  else fs.symlinkSync(target, path, "junction");
}
