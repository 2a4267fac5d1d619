import type { Standing } from "../verdict.ts";
import type { Input } from "./inputs.ts";
import type { KeptErrors } from "./kept-errors.ts";

/** What the last run found in a package, and all that this depended on. */
export interface PackageRecord {
  readonly standing: Standing;
  readonly warnings: readonly string[];
  readonly baselineKey: string;
  readonly listsFresh: boolean;
  readonly compilerInputs: readonly Input[];
  readonly ruleInputs: readonly Input[];
  /** By the path of each tsconfig. */
  readonly projects: ReadonlyMap<string, ProjectRecord>;
}

export interface ProjectRecord {
  /** For each program, its paths and those that were dealt to it. Other packages have a say in that. */
  readonly deals: (readonly [paths: readonly string[], own: readonly string[]])[];
  lint?: { readonly paths: readonly string[]; readonly key: string };
  errors?: KeptErrors;
}
