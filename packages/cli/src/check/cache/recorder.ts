import { componentsOf, excessOfSize, repositoryFiles } from "@typerung/analysis/project";
import { absolute } from "../../paths.ts";
import type { Inspection } from "../../project/inspection.ts";
import type { LintConfig } from "../../project/lint-config.ts";
import { nativePathsOf } from "../../project/native-errors.ts";
import type { Project } from "../../project/tsconfig.ts";
import type { Job } from "../job.ts";
import { standingOf } from "../standing.ts";
import type { Compiled, Witness } from "../survey.ts";
import type { Standing } from "../verdict.ts";
import { type Input, Inputs } from "./inputs.ts";
import { errorsStillTrue, keepErrors, type KeptErrors } from "./kept-errors.ts";
import { baselineKey, lintKey } from "./keys.ts";
import type { Probe, Prober } from "./probes.ts";
import type { PackageRecord, ProjectRecord } from "./record.ts";

/** What the packages of one run share. */
export interface Surroundings {
  readonly prober: Prober;
  /** A rule may keep what it read for one package, such as a Prisma schema, and use it for the next. */
  readonly readByRules: Inputs;
}

/** An earlier run's compiler errors, where no input of the compiler has changed but source files. */
export interface HeadStart {
  readonly projects: PackageRecord["projects"];
  /** The inputs that still hold. The files that are not compiled again still depend on them. */
  readonly inputs: readonly Input[];
}

/**
 * Checks one package, and makes its record.
 *
 * The compiler orders a union by when it first met each member, so messages change with the files
 * that it has checked before. A run with a head start is therefore trusted only if nothing is new.
 */
export class Recorder implements Witness {
  readonly #job: Job;
  readonly #prober: Prober;
  readonly #compiler = new Inputs();
  readonly #rules: Inputs;
  readonly #projects = new Map<string, ProjectRecord>();
  #headStart: HeadStart | undefined;
  #hasSupplied = false;
  /** A file past the limits is read in ways that no input covers. */
  #hasExcess = false;

  constructor(job: Job, { prober, readByRules }: Surroundings, headStart: HeadStart | undefined) {
    this.#job = job;
    this.#prober = prober;
    this.#rules = new Inputs(readByRules);
    this.#headStart = headStart;
    for (const input of headStart?.inputs ?? []) this.#compiler.note(...input);
  }

  async run(): Promise<{ standing: Standing; record: PackageRecord | undefined }> {
    const job = this.#job;
    const warnings: string[] = [];
    const warn = (warning: string): void => {
      warnings.push(warning);
      job.warn(warning);
    };
    const deal: Job["deal"] = (project, paths) => {
      const own = job.deal(project, paths);
      this.#recordOf(project).deals.push([paths, own]);
      return own;
    };
    const standing = await standingOf({ ...job, warn, deal }, this);

    // An entry counts as fixed or as not checked by whether its file exists.
    const { home, stored } = job.ledger;
    const listed = [
      ...(stored?.entries ?? []).map(({ path }) => path),
      ...(stored?.unrecorded ?? []),
    ];
    this.#notePlaces([...new Set(listed)].map((path) => absolute(home, path)));
    const [compilerInputs, ruleInputs] = [this.#compiler.all(), this.#rules.all()];
    if (!compilerInputs || !ruleInputs || this.#hasExcess) return { standing, record: undefined };
    const terms = { baselineKey: baselineKey(job), listsFresh: job.listsFresh };
    const projects = this.#projects;
    return {
      standing,
      record: { standing, warnings, ...terms, compilerInputs, ruleInputs, projects },
    };
  }

  compile(project: Project, open: () => Inspection): Compiled {
    const kept = this.#headStart?.projects.get(project.configPath)?.errors;
    const compiled = this.#compiler.during(this.#job.compiler.disk, () =>
      this.#compile(project, open, kept),
    );
    const { program, skipped } = compiled;
    for (const path of nativePathsOf(program)) {
      if (!program.getSourceFile(path)) this.#noteNow(this.#compiler, ["source", path]);
    }
    const components = this.lint(() => componentsOf(program)).map(({ path }) => path);
    const paths = [...repositoryFiles(program)].map(({ fileName }) => fileName);
    this.#notePlaces([project.configPath, ...paths, ...components]);
    this.#hasExcess ||= skipped.length > 0 || components.some(excessOfSize);
    this.#recordOf(project).errors = keepErrors(compiled);
    return compiled;
  }

  sawConfig(project: Project, paths: readonly string[], config: LintConfig): void {
    this.#recordOf(project).lint = { paths, key: lintKey(config) };
  }

  lint<Result>(work: () => Result): Result {
    return this.#rules.during(this.#job.compiler.disk, work);
  }

  withdraw(): boolean {
    const hadSupplied = this.#hasSupplied;
    this.#headStart = undefined;
    this.#hasSupplied = false;
    if (hadSupplied) for (const project of this.#job.projects) this.#forgetUses(project);
    return hadSupplied;
  }

  #compile(project: Project, open: () => Inspection, kept: KeptErrors | undefined): Compiled {
    const inspection = open();
    const { program, skipped } = inspection;
    const known = kept && skipped.length === 0 ? errorsStillTrue(kept, program) : undefined;
    const compiled = { ...inspection, errors: inspection.compile(known) };
    if (!kept || !known) return compiled;
    // One more error is most likely a new one, so the rules need not run to no purpose.
    const hasMore = [...keepErrors(compiled).errors].some(
      ([path, errors]) => errors.length > (kept.errors.get(path)?.length ?? 0),
    );
    if (hasMore) {
      this.#forgetUses(project);
      return this.#compile(project, open, undefined);
    }
    this.#hasSupplied = true;
    return compiled;
  }

  /** A checker marks a private member as used in the parsed file, where the next one would see it. */
  #forgetUses(project: Project): void {
    const { compiler, ledger } = this.#job;
    if (project.config.options.noUnusedLocals || ledger.flags.includes("noUnusedLocals"))
      compiler.release(project);
  }

  #notePlaces(paths: readonly string[]): void {
    for (const path of paths) this.#noteNow(this.#rules, ["place", path]);
  }

  #noteNow(inputs: Inputs, probe: Probe): void {
    inputs.note(probe, this.#prober.answerTo(probe));
  }

  #recordOf({ configPath }: Project): ProjectRecord {
    const record = this.#projects.get(configPath) ?? { deals: [] };
    this.#projects.set(configPath, record);
    return record;
  }
}
