import { idProject, type IdProject } from "@typerung/analysis/subjects/ids";
import { typesReadByTools } from "@typerung/plugin/rule/settings";
import {
  DEFAULT_OPTIONS,
  type Options,
  patternProblem,
} from "@typerung/plugin/rules/no-unbranded-id/options";
import { noUnbrandedId } from "@typerung/plugin/rules/no-unbranded-id/rule";
import type ts from "typescript";
import type { PlanContext } from "../migration/planner.ts";
import type { ActiveRule } from "../project/rule-runner.ts";

/** A file that may change, and in which `no-unbranded-id` is on. */
export interface LintedFile extends Omit<ActiveRule, "options"> {
  readonly file: ts.SourceFile;
  readonly ids: IdProject;
  readonly only: Required<Options>["only"];
}

export function lintedFiles({ files, rules, program }: PlanContext): LintedFile[] {
  return files.flatMap((file) => {
    const active = rules.active(file, noUnbrandedId);
    if (!active || file.isDeclarationFile) return [];
    const { only, ...naming } = {
      ...DEFAULT_OPTIONS,
      ...(active.options[0] as Options | undefined),
    };
    return patternProblem(naming.patterns)
      ? []
      : {
          ...active,
          file,
          only,
          ids: idProject(program, naming, typesReadByTools(active.subject)),
        };
  });
}
