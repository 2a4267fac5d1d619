import { toolThatReads } from "@typerung/analysis/libraries/index";
import { nodeAround } from "@typerung/analysis/syntax/node-around";
import type { Subject } from "@typerung/plugin/rule/create-rule";
import { upsetsLibrary } from "@typerung/plugin/rule/library-safety";
import {
  badTypesReadByTools,
  hasBadTypesReadByTools,
  typesReadByTools,
} from "@typerung/plugin/rule/settings";
import { allRules } from "@typerung/plugin/rules/index";
import ts from "typescript";
import { CannotRun } from "../exit.ts";
import { editsByPath } from "../fix/change.ts";
import type { Migration } from "../fix/migration.ts";
import type { PlanContext, Planner } from "../fix/planner.ts";

/** A migration that makes no change which would upset a library. */
export interface FlagMigration extends Pick<
  Migration,
  "codebase" | "context" | "settle" | "snapshot"
> {
  /** A tool that reads a declaration's type, in any project that compiles it. Ask before editing. */
  toolThatReads(declaration: ts.Node): string | undefined;
}

type SetUp = Pick<Subject, "settings" | "cwd">;

export function flagMigration(migration: Migration): FlagMigration {
  const { codebase } = migration;
  const setUps = new Map(
    codebase.projects.map((project) => [project, setUpOf(migration.context(project))]),
  );
  const alsoRead = [...setUps.values()].flatMap(typesReadByTools);
  return {
    codebase,
    get snapshot() {
      return migration.snapshot;
    },
    context: (project, overrides) => migration.context(project, overrides),
    settle(planners, overrides) {
      const checked = (planner: Planner): Planner => ({
        ...planner,
        plan: (context) =>
          planner.plan(context).filter((change) =>
            [...editsByPath([change])].every(([path, edits]) => {
              const { program, project } = context;
              const file = program.getSourceFile(path);
              const setUp = setUps.get(project);
              return !file || !setUp || !upsetsLibrary({ ...setUp, program, file }, edits);
            }),
          ),
      });
      migration.settle(planners.map(checked), overrides);
    },
    toolThatReads(declaration) {
      for (const project of [...codebase.projects, ...codebase.dependents]) {
        const program = migration.snapshot.program({ project });
        const twin = twinIn(program, declaration);
        const tool = twin && toolThatReads(program, twin, alsoRead);
        if (tool) return tool;
      }
      return undefined;
    },
  };
}

/** ESLint's shared settings, as the project's first linted file has them. */
function setUpOf({ files, rules, project }: PlanContext): SetUp {
  for (const file of files) {
    const [active] = allRules.flatMap((rule) => rules.active(file, rule) ?? []);
    if (!active) continue;
    const { settings, cwd } = active.subject;
    if (hasBadTypesReadByTools(settings)) throw new CannotRun(badTypesReadByTools);
    return { settings, cwd };
  }
  return { settings: {}, cwd: project.folder };
}

/** Projects with different options each parse a file that they share. */
function twinIn(program: ts.Program, node: ts.Node): ts.Node | undefined {
  const home = node.getSourceFile();
  const file = program.getSourceFile(home.fileName);
  if (!file || file === home) return file && node;
  const inner = nodeAround(file, { start: node.pos, length: node.end - node.pos });
  return ts.findAncestor(inner, ({ kind }) => kind === node.kind);
}
