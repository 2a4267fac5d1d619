import { existsSync } from "node:fs";
import { basename } from "node:path";
import { CannotRun } from "../exit.ts";
import { shown } from "../output/wording.ts";
import { realPath } from "../paths.ts";

const USERS_WORK = /\.[cm]?[jt]sx?$|^(?:package(?:-lock)?|[tj]sconfig.*|typerung-baseline)\.json$/i;

/** A slip of the shell's completion in `--out` must not replace the user's work. */
export function assertReplaceable(path: string): void {
  if (existsSync(path) && [path, realPath(path)].some((each) => USERS_WORK.test(basename(each)))) {
    throw new CannotRun(
      `--out names ${shown(path)}, which is never overwritten. Name another file.`,
    );
  }
}
