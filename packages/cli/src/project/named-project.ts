import { existsSync, statSync } from "node:fs";
import { basename } from "node:path";
import { CannotRun } from "../exit.ts";
import { Disk } from "../files/disk.ts";
import { asOnDisk } from "../paths.ts";

const TSCONFIG_KEY =
  /"(?:compilerOptions|extends|include|exclude|references)"\s*:|"files"\s*:\s*\[/;

/** The tsconfig or the folder that `-p` names. */
export function namedProject(cwd: string, given: string): { path: string; isFolder: boolean } {
  const path = asOnDisk(cwd, given);
  if (!existsSync(path)) throw new CannotRun(`-p names ${given}, which does not exist.`);
  const isFolder = statSync(path).isDirectory();
  if (!isFolder && !isTsconfig(path)) {
    throw new CannotRun(`-p names ${given}, which is not a tsconfig. Name one, or its folder.`);
  }
  return { path, isFolder };
}

/** The compiler takes any JSON object for a tsconfig, and `init` and `fix --flag` would edit it. */
function isTsconfig(path: string): boolean {
  const name = basename(path);
  if (/[tj]sconfig/.test(name)) return true;
  return name !== "package.json" && TSCONFIG_KEY.test(new Disk().read(path)?.text ?? "");
}
