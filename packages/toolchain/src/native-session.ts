import { existsSync } from "node:fs";
import { posix } from "node:path";
import type { Tool } from "./installed.ts";
import { type NativeProgram, type NativeSnapshot, startNative } from "./native.ts";

/** A tsconfig, and the texts to read in place of the disk's. They include its own. */
export interface NativeProject {
  readonly configPath: string;
  readonly texts: ReadonlyMap<string, string>;
}

interface Opened {
  readonly snapshot: NativeSnapshot;
  readonly program: NativeProgram;
}

/** Enough to go back and forth between a state and a trial of it. */
const PROGRAMS_KEPT = 2;

/** One process of TypeScript 7. It parses again only the files whose texts have changed. */
export class NativeSession {
  readonly #next: ReturnType<typeof startNative>;
  /** In the order of opening, so that the latest, on which the next builds, is the last to go. */
  readonly #opened = new Map<symbol, Opened>();
  #current: NativeProject | undefined;
  #folders: ReadonlySet<string> = new Set();

  constructor(tool: Tool) {
    this.#next = startNative(tool, {
      textOf: (path) => this.#current?.texts.get(path),
      hasFolder: (path) => this.#folders.has(path),
    });
  }

  /** The program that was opened under a key, or else that of the project which `describe` gives. */
  program(key: symbol, describe: () => NativeProject): NativeProgram {
    const opened = this.#opened.get(key) ?? this.#open(describe());
    this.#opened.set(key, opened);
    for (const [oldest, { snapshot }] of [...this.#opened].slice(0, -PROGRAMS_KEPT)) {
      snapshot.dispose();
      this.#opened.delete(oldest);
    }
    return opened.program;
  }

  #open(project: NativeProject): Opened {
    const { configPath, texts } = project;
    const before = this.#current;
    const files: Record<"changed" | "created" | "deleted", string[]> = {
      changed: [],
      created: [],
      deleted: [],
    };
    for (const path of new Set([...(before?.texts.keys() ?? []), ...texts.keys()])) {
      const [old, text] = [before?.texts.get(path), texts.get(path)];
      if (old === text) continue;
      if ((old !== undefined && text !== undefined) || existsSync(path)) files.changed.push(path);
      else (text === undefined ? files.deleted : files.created).push(path);
    }
    this.#current = project;
    this.#folders = foldersAbove(texts.keys());
    const isOther = before?.configPath !== configPath;
    const snapshot = this.#next({
      openProjects: isOther ? [configPath] : [],
      closeProjects: before && isOther ? [before.configPath] : [],
      files,
    });
    const program = snapshot.programOf(configPath);
    if (!program) throw new Error("it did not open the project");
    return { snapshot, program };
  }
}

function foldersAbove(paths: Iterable<string>): Set<string> {
  const folders = new Set(Array.from(paths, (path) => posix.dirname(path)));
  for (const folder of folders) folders.add(posix.dirname(folder));
  return folders;
}
