import { dirname } from "node:path";
import { append } from "@typerung/analysis/base";
import { causeOf } from "../exit.ts";
import type { Disk, Draft } from "../files/disk.ts";
import { realPath } from "../paths.ts";
import { progress } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import { findJobs, type Job } from "./find-jobs.ts";
import { runJob } from "./run-job.ts";

/** A formatter does not always agree with its own output, and a project's check would notice. */
const MOST_PASSES = 3;

/** What a migration needs of formatters. */
export type Reformatter = Pick<Formatting, "notes" | "changesTo">;

/** The project's own formatters. None is asked about the same text twice. */
export class Formatting {
  readonly #disk: Disk;
  readonly #jobs = new Map<string, readonly Job[]>();
  readonly #answers = new Map<string, string | undefined>();
  readonly #failures = new Map<string, string>();

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  /** What went wrong, for the user. */
  get notes(): string[] {
    return [...this.#failures].map(
      ([what, why]) => `Could not format everything with ${what}: ${why}`,
    );
  }

  /**
   * The texts that formatting changes in a draft. A job rewrites new files, and those that it would
   * have left as they were on disk.
   */
  changesTo(draft: Draft): Map<string, string> {
    const texts = new Map(draft);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      for (const [job, paths] of this.#batches([...draft.keys()])) {
        const stored = paths.flatMap((path) => {
          const file = this.#disk.read(path);
          return file ? [[path, file.text] as const] : [];
        });
        const wanted = this.#format(job, new Map(stored));
        const clean = paths.filter((path) => wanted.get(path) === this.#disk.read(path)?.text);
        const given = new Map(clean.map((path) => [path, texts.get(path) ?? ""]));
        for (const [path, text] of this.#format(job, given)) texts.set(path, text);
      }
    }
    return new Map([...texts].filter(([path, text]) => text !== draft.get(path)));
  }

  /** The files of each job. Every file meets its jobs in their order. */
  #batches(paths: readonly string[]): [Job, string[]][] {
    const byKey = new Map<string, string[]>();
    const jobs = new Map<string, [order: number, job: Job]>();
    for (const path of paths) {
      for (const entry of this.#jobsIn(dirname(realPath(path))).entries()) {
        jobs.set(JSON.stringify(entry), entry);
        append(byKey, JSON.stringify(entry), path);
      }
    }
    return [...jobs]
      .sort(([, [a]], [, [b]]) => a - b)
      .map(([key, [, job]]) => [job, byKey.get(key) ?? []]);
  }

  #jobsIn(folder: string): readonly Job[] {
    try {
      if (!this.#jobs.has(folder)) this.#jobs.set(folder, findJobs(this.#disk, folder));
    } catch (error) {
      this.#failures.set("the project's formatter", causeOf(error));
    }
    return this.#jobs.get(folder) ?? [];
  }

  /** Leaves out the files about which the formatter gave no answer. */
  #format(job: Job, texts: Draft): Map<string, string> {
    const keyOf = (path: string, text: string): string => JSON.stringify([job, path, text]);
    const unknown = [...texts].filter(([path, text]) => !this.#answers.has(keyOf(path, text)));
    if (unknown.length > 0) {
      progress(`Formatting with ${job.name}`);
      const result = runJob(
        job,
        new Map(unknown.map(([path, text]) => [realPath(path), this.#disk.contentFor(path, text)])),
      );
      if (result.failure) this.#failures.set(`${job.name} in ${shown(job.cwd)}`, result.failure);
      for (const [path, text] of unknown) {
        const answer = result.texts.get(realPath(path));
        this.#answers.set(keyOf(path, text), answer?.replace(/^\uFEFF/, ""));
      }
    }
    return new Map(
      [...texts].flatMap(([path, text]) => {
        const answer = this.#answers.get(keyOf(path, text));
        return answer ? [[path, answer]] : [];
      }),
    );
  }
}
