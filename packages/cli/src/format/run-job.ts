import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { causeOf } from "../exit.ts";
import { forwardSlashes } from "../paths.ts";
import { excerptOf } from "../output/wording.ts";
import type { Job } from "./find-jobs.ts";
import { inMirror } from "./mirror.ts";

/** Windows limits a command line to 32,767 characters. */
const FILES_PER_PROCESS = 200;

const MOST_MILLISECONDS = 300_000;

export interface JobResult {
  /** What it made of each file. One that it ignores, or cannot parse, comes back as it was. */
  readonly texts: ReadonlyMap<string, string>;
  readonly failure: string | undefined;
}

/** Has a formatter rewrite these texts, as if they were the files at their paths. */
export function runJob(job: Job, given: ReadonlyMap<string, string>): JobResult {
  const { script, args, cwd, top } = job;
  const texts = new Map<string, string>();
  let failure: string | undefined;
  if (script === undefined) return { texts, failure: "it is not installed." };
  try {
    inMirror(top, given, (mirrored) => {
      const waiting = [...given.keys()];
      while (waiting.length > 0) {
        const paths = waiting.splice(0, FILES_PER_PROCESS);
        const names = paths.map((path) => `./${forwardSlashes(relative(cwd, path))}`);
        const { status, signal, stderr, error } = spawnSync(
          process.execPath,
          [script, ...args, ...names],
          { cwd: mirrored(cwd), encoding: "utf8", maxBuffer: Infinity, timeout: MOST_MILLISECONDS },
        );
        // A file may be half written then.
        if (error || signal) throw error ?? new Error(`it was stopped by ${signal}`);
        if (status !== 0) {
          const output = stderr.replaceAll(mirrored(top), top);
          failure ??= [`it exited with ${status}.`, ...excerptOf(output, 8)].join("\n");
        }
        for (const path of paths) texts.set(path, readFileSync(mirrored(path), "utf8"));
      }
    });
  } catch (error) {
    failure = `${causeOf(error)}.`;
  }
  return { texts, failure };
}
