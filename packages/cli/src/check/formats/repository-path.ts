import { existsSync } from "node:fs";
import { absolute, foldersUpFrom, isWithin, realPath, routeTo } from "../../paths.ts";

/**
 * A path from the repository's root, which code hosts need wherever the command ran. Links are
 * followed for as long as they lead into the repository. A file outside it has no such path.
 */
export function repositoryPath(path: string): string | undefined {
  const here = realPath(absolute("."));
  const workspace = process.env["GITHUB_WORKSPACE"];
  const roots = [
    gitRootAbove(here),
    workspace && realPath(absolute(workspace)),
    gitRootAbove(path),
    gitRootAbove(realPath(path)),
    here,
  ];
  for (const root of roots) {
    const entrance = root && foldersUpFrom(path).find((each) => isWithin(root, realPath(each)));
    if (entrance) return routeTo(root, absolute(realPath(entrance), routeTo(entrance, path)));
  }
  return undefined;
}

function gitRootAbove(path: string): string | undefined {
  const root = foldersUpFrom(path).find((folder) => existsSync(absolute(folder, ".git")));
  return root && realPath(root);
}
