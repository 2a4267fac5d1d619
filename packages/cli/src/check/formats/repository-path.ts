import { existsSync } from "node:fs";
import { relative } from "node:path";
import { absolute, foldersUpFrom, forwardSlashes, isWithin, realPath } from "../../paths.ts";

/** A path from the repository's root, which code hosts need wherever the command ran. */
export function repositoryPath(path: string): string {
  const here = absolute(".");
  const workspace = process.env["GITHUB_WORKSPACE"];
  const root =
    foldersUpFrom(here).find((folder) => existsSync(absolute(folder, ".git"))) ??
    (workspace && isWithin(realPath(workspace), here) ? realPath(workspace) : here);
  return forwardSlashes(relative(root, path));
}
