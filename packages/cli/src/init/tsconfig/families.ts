import type { Setup } from "../setup.ts";
import { compiledConfigs, type Tsconfigs } from "./find-tsconfigs.ts";
import type { Family } from "./flag-trial.ts";
import type { Tsconfig } from "../read-tsconfig.ts";
import { tryFlags, type Verdict } from "./try-flags.ts";

/** The projects that flags are decided for. Each is compiled only when its verdict is asked for. */
export class Families {
  /** Each comes after those that it extends. */
  readonly all: readonly Family[];
  readonly #setup: Setup;
  readonly #configs: Tsconfigs;
  readonly #verdicts = new Map<Family, Verdict | string>();

  constructor(setup: Setup, configs: Tsconfigs) {
    this.#setup = setup;
    this.#configs = configs;
    const projects = new Map(configs.projects.map((config) => [config.path, config]));
    const headOf = (config: Tsconfig): Tsconfig =>
      projects.get(config.chain.findLast((path) => projects.has(path)) ?? "") ?? config;
    const compiled = compiledConfigs(configs);
    this.all = compiled
      .filter((config) => headOf(config) === config)
      .map((head) => ({ head, members: compiled.filter((config) => headOf(config) === head) }));
  }

  /** The families that an edit of this file reaches. */
  heirsOf(path: string): Family[] {
    return this.all.filter(({ members }) => members.some(({ chain }) => chain.includes(path)));
  }

  /** A string says why the family's tsconfig has to stay as it is. */
  verdictOn(family: Family): Verdict | string {
    const verdict =
      this.#verdicts.get(family) ??
      this.#setup.plan.obstacleTo(family.head.path) ??
      tryFlags(this.#setup, family, this.#configs.all);
    this.#verdicts.set(family, verdict);
    return verdict;
  }

  /** The first heir of a file that could not be kept compiling if the file changed. */
  blockerOf(path: string): Family | undefined {
    return this.heirsOf(path).find((family) => typeof this.verdictOn(family) === "string");
  }
}
