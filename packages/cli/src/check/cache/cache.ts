import { isDeepStrictEqual } from "node:util";
import { isComponentFile } from "@typerung/analysis/project";
import { absolute, nearestWith } from "../../paths.ts";
import { readLintConfig } from "../../project/lint-config.ts";
import type { Job } from "../job.ts";
import { standingOf } from "../standing.ts";
import type { Standing } from "../verdict.ts";
import { CacheFile } from "./cache-file.ts";
import { digestOf } from "./digest.ts";
import { type Input, Inputs } from "./inputs.ts";
import { baselineKey, buildsKey, lintKey, toolsKey } from "./keys.ts";
import { Prober } from "./probes.ts";
import type { PackageRecord } from "./record.ts";
import { type HeadStart, Recorder, type Surroundings } from "./recorder.ts";

/**
 * Keeps a record for each package. One whose inputs all hold is not checked again. In any other,
 * all rules run on all files, since an edit can change a finding anywhere, and only the compiler
 * errors of files that the edits cannot reach are kept.
 */
export class Cache {
  readonly #surroundings: Surroundings = { prober: new Prober(), readByRules: new Inputs() };
  #toolsKey: string | undefined;

  async standingOf(job: Job): Promise<Standing> {
    const file = this.#fileOf(job);
    if (!file) return standingOf(job);
    const last = file.read();
    if (last && (await this.#isCurrent(job, last))) {
      for (const warning of last.warnings) job.warn(warning);
      return last.standing;
    }
    const recorder = new Recorder(job, this.#surroundings, last && this.#headStart(job, last));
    const { standing, record } = await recorder.run();
    if (record) file.write(record);
    return standing;
  }

  /** Making a node_modules could mislead a package manager, so without one there is no cache. */
  #fileOf(job: Job): CacheFile<PackageRecord> | undefined {
    const folder = nearestWith(["node_modules"], job.ledger.home);
    if (folder === undefined) return undefined;
    // Messages spell paths from the working folder.
    const name = digestOf(
      process.cwd(),
      job.ledger.home,
      ...job.projects.map(({ configPath }) => configPath),
    );
    this.#toolsKey ??= toolsKey();
    return new CacheFile(
      absolute(folder, "node_modules/.cache/typerung", `check-${name}`),
      digestOf(name, this.#toolsKey, buildsKey(job)),
    );
  }

  async #isCurrent(job: Job, last: PackageRecord): Promise<boolean> {
    if (last.baselineKey !== baselineKey(job) || (job.listsFresh && !last.listsFresh)) return false;
    if (![...last.compilerInputs, ...last.ruleInputs].every(this.#holds)) return false;
    for (const project of job.projects) {
      const { deals = [], lint } = last.projects.get(project.configPath) ?? {};
      // Dealing also claims the files, which later packages must not get.
      const isDealtAlike = deals.every(([paths, own]) =>
        isDeepStrictEqual(job.deal(project, paths), own),
      );
      if (!lint || !isDealtAlike) return false;
      if (lint.key !== lintKey(await readLintConfig(project, lint.paths))) return false;
    }
    return true;
  }

  #headStart(job: Job, last: PackageRecord): HeadStart | undefined {
    const { standing, projects, compilerInputs } = last;
    // A package that failed is likely to fail again, and would then be checked twice.
    const hasFailed = standing.fresh.length > 0 && last.baselineKey === baselineKey(job);
    if (hasFailed || !job.ledger.stored) return undefined;
    // JSON is no such file: a program may import the package.json by which it resolves.
    const isCode = (fileName: string): boolean =>
      !fileName.endsWith(".json") &&
      (isComponentFile({ fileName }) ||
        [...projects.values()].some(({ errors }) => errors?.texts.has(fileName)));
    const inputs = compilerInputs.filter(([probe]) => probe[0] !== "source" || !isCode(probe[1]));
    return inputs.every(this.#holds) ? { projects, inputs } : undefined;
  }

  readonly #holds = ([probe, answer]: Input): boolean =>
    this.#surroundings.prober.answerTo(probe) === answer;
}
