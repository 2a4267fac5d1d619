import { existsSync } from "node:fs";
import { dirname, posix } from "node:path";
import ignore, { type Ignore } from "ignore";
import { Disk } from "../files/disk.ts";
import { absolute, foldersUpFrom, isWithin } from "../paths.ts";

/** What a project's .gitignore files list. They count also where there is no repository yet. */
export class Gitignore {
  /** The outermost comes first. */
  readonly #lists: readonly { folder: string; lines: string[]; matcher: Ignore }[];
  readonly #known = new Map<string, boolean>();
  readonly #root: string;

  /** `inner` are the .gitignore files at or below the root. */
  constructor(disk: Disk, root: string, inner: readonly string[]) {
    const above = foldersUpFrom(root);
    const top = above.findIndex((folder) => existsSync(absolute(folder, ".git")));
    const folders = [...above.slice(1, top + 1), ...inner.map((path) => dirname(path))];
    this.#root = root;
    this.#lists = folders
      .sort((a, b) => a.length - b.length)
      .map((folder) => {
        const lines = disk.read(absolute(folder, ".gitignore"))?.text.split(/\r?\n/) ?? [];
        return { folder, lines, matcher: ignore({ ignorecase: false }).add(lines) };
      })
      // A repository that ignores the whole project, as a home folder's may, says nothing about it.
      .filter(
        ({ folder, matcher }) =>
          isWithin(root, folder) || !matcher.ignores(`${posix.relative(folder, root)}/`),
      );
  }

  /** Whether a file is ignored, or a folder, whose path ends in a slash. */
  has(path: string): boolean {
    if (!path.startsWith(`${this.#root}/`) || path === `${this.#root}/`) return false;
    const known =
      this.#known.get(path) ?? (this.has(`${posix.dirname(path)}/`) || this.#names(path));
    this.#known.set(path, known);
    return known;
  }

  /** The plain entries as absolute patterns, for what a build has yet to write. */
  get patterns(): string[] {
    return this.#lists
      .filter(({ folder }) => !this.has(`${folder}/`))
      .flatMap(({ folder, lines }) =>
        lines
          .map((line) => line.trim().replace(/\/$/, ""))
          .filter((line) => /^(?![#!])[^[\\]+$/.test(line))
          .map((line) => {
            if (line.includes("/") && !line.startsWith("**/")) return posix.join(folder, line);
            const from = isWithin(this.#root, folder) ? folder : this.#root;
            return `${from}/**/${line.replace("**/", "")}`;
          }),
      );
  }

  /** The innermost file that has something to say decides. */
  #names(path: string): boolean {
    const verdict = this.#lists
      .filter(({ folder }) => path.startsWith(`${folder}/`) && path !== `${folder}/`)
      .map(({ folder, matcher }) => matcher.test(path.slice(folder.length + 1)))
      .findLast(({ ignored, unignored }) => ignored || unignored);
    return verdict?.ignored ?? false;
  }
}

/** The files of a project that git does not ignore. A framework's output is often in the tsconfig. */
export function unignored(root: string, paths: readonly string[]): string[] {
  const folders = new Set(paths.flatMap((path) => foldersUpFrom(dirname(path))));
  const inner = [...folders]
    .filter((folder) => isWithin(root, folder))
    .map((folder) => absolute(folder, ".gitignore"))
    .filter((path) => existsSync(path));
  const gitignore = new Gitignore(new Disk(), root, inner);
  return paths.filter((path) => !gitignore.has(path));
}
