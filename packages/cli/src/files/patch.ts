import { relative } from "node:path";
import { structuredPatch } from "diff";
import type { Disk, Draft } from "./disk.ts";
import { forwardSlashes, isWithin, realPath } from "../paths.ts";

/**
 * The draft as a diff that `git apply` and `patch -p1` accept, in the current folder or, where a
 * file lies above that, in `root`. It has no `diff --git` lines, which would tie its paths to the
 * top of a repository.
 */
export function patchOf(disk: Disk, draft: Draft, root: string): string {
  const paths = [...draft.keys()].sort();
  const here = realPath(process.cwd());
  const base = paths.every((path) => isWithin(here, realPath(path))) ? here : realPath(root);
  return paths
    .flatMap((path) => {
      const name = forwardSlashes(relative(base, realPath(path)));
      const before = disk.read(path)?.bytes.toString("utf8");
      const after = disk.contentFor(path, draft.get(path) ?? "");
      const { hunks } = structuredPatch("", "", before ?? "", after, "", "", { context: 3 });
      if (hunks.length === 0) return [];
      return [
        `--- ${before === undefined ? "/dev/null" : headerName(`a/${name}`)}`,
        `+++ ${headerName(`b/${name}`)}`,
        ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
          `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
          ...lines,
        ]),
      ];
    })
    .map((line) => `${line}\n`)
    .join("");
}

/** An empty range is named by the line before it. */
function range(start: number, length: number): string {
  return `${length === 0 ? start - 1 : start},${length}`;
}

function headerName(name: string): string {
  if (/["\\\t\n]/.test(name)) return JSON.stringify(name);
  return name.includes(" ") ? `${name}\t` : name;
}
