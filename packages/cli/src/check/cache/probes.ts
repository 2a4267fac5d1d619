import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { cachedPer } from "@typerung/analysis/base";
import ts from "typescript";
import { Disk, type StoredFile } from "../../files/disk.ts";
import { nearestWith, realPath } from "../../paths.ts";
import { digestOf } from "./digest.ts";
import { type RepositoryQuestion, repositoryAnswer } from "./repository-watch.ts";

/** The ways in which the compiler and the rules read the disk through `ts.sys`. */
export const SYSTEM_CALLS = [
  "readFile",
  "fileExists",
  "directoryExists",
  "getDirectories",
  "readDirectory",
  "realpath",
] as const;

export type SystemCall = (typeof SYSTEM_CALLS)[number];

export type System = Record<SystemCall, (...args: readonly unknown[]) => unknown>;

/** A question to the disk that can be asked again in a later run. */
export type Probe =
  /** The text that the compiler gets. */
  | readonly ["source", path: string]
  /** Whether a file exists, where links lead it, and which package it is in. */
  | readonly ["place", path: string]
  | readonly ["repository", RepositoryQuestion]
  | readonly [SystemCall, ...args: unknown[]];

export const sourceAnswer = cachedPer(({ bytes }: StoredFile): string => digestOf(bytes));

export function systemAnswer(result: unknown): string {
  if (typeof result === "string") return digestOf(result);
  return Array.isArray(result) ? digestOf(...(result as string[])) : String(result);
}

export const NO_SOURCE = "none";

/** Asks each question once in a run, since packages have most of theirs in common. */
export class Prober {
  readonly #answers = new Map<string, string | undefined>();

  /** Today's answer, or `undefined` if the disk refuses one. */
  answerTo(probe: Probe): string | undefined {
    const id = JSON.stringify(probe);
    if (!this.#answers.has(id)) {
      try {
        this.#answers.set(id, this.#ask(probe));
      } catch {
        // If the run still needs the file, it meets the same failure and tells of it.
        this.#answers.set(id, undefined);
      }
    }
    return this.#answers.get(id);
  }

  #ask(probe: Probe): string {
    if (probe[0] === "repository") return repositoryAnswer(probe[1]);
    if (probe[0] === "source") {
      const file = new Disk().read(probe[1]);
      return file ? sourceAnswer(file) : NO_SOURCE;
    }
    if (probe[0] === "place") {
      const [, path] = probe;
      const home = nearestWith(["package.json"], dirname(path));
      return digestOf(JSON.stringify([existsSync(path), realPath(path), home]));
    }
    const [call, ...args] = probe;
    return systemAnswer((ts.sys as unknown as System)[call](...args));
  }
}
