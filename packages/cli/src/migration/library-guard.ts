import { twinIn } from "@typerung/analysis/project";
import { hasTypesRead, toolThatReads } from "@typerung/analysis/uses";
import { retypedBy } from "@typerung/plugin/rule/retyped";
import { strandsSentCode } from "@typerung/plugin/rule/sent-code";
import {
  badTypesReadByTools,
  hasBadTypesReadByTools,
  typesReadByTools,
} from "@typerung/plugin/rule/settings";
import type { Subject } from "@typerung/plugin/rule/subject";
import { allRules } from "@typerung/plugin/rules/index";
import type ts from "typescript";
import { CannotRun } from "../exit.ts";
import { shown } from "../output/wording.ts";
import type { Workspace } from "../project/dependants.ts";
import type { Project } from "../project/tsconfig.ts";
import { type Change, editsByPath } from "./change.ts";
import type { PlanContext } from "./planner.ts";

/** Why each change that would upset a library is left out. Compiling it would not show that. */
export function libraryRefusals(
  codebase: Workspace,
  context: PlanContext,
  changes: readonly Change[],
): Map<Change, string> {
  const { program } = context;
  const parts = changes.flatMap((change) =>
    [...editsByPath([change])].flatMap(([path, edits]) => {
      const file = program.getSourceFile(path);
      if (!file) return [];
      return { change, file, edits, retyped: edits.flatMap((edit) => retypedBy(file, edit) ?? []) };
    }),
  );
  const readers = readersOf(
    codebase,
    context,
    parts.flatMap(({ retyped }) => retyped),
  );
  const refusals = new Map<Change, string>();
  for (const { change, file, edits, retyped } of parts) {
    const refuse = (reason: string): unknown =>
      refusals.set(change, `Dropped ${change.summary}: ${reason}.`);
    const tool = retyped.map((node) => readers.get(node)).find(Boolean);
    if (tool) refuse(`${tool} reads a type that it changes in ${shown(file.fileName)}`);
    else if (strandsSentCode(program, file, edits)) {
      refuse(
        `a function in ${shown(file.fileName)} may be sent elsewhere as text, and would need a name from outside it`,
      );
    }
  }
  return refusals;
}

/** No fix adds a tool, so these need not be compiled again to look for one. */
const withoutTools = new WeakSet<Project>();

/** Looks for tools while a project's files are at hand, to spare compiling it for each plan. */
export function noteTools(project: Project, program: ts.Program): void {
  if (!hasTypesRead(program, [])) withoutTools.add(project);
}

/** The tool that reads each declaration's type, in any project that compiles it. */
export function readersOf(
  { projects, dependents }: Workspace,
  context: PlanContext,
  declarations: readonly ts.Node[],
): Map<ts.Node, string> {
  const setUp = setUpOf(context);
  if (setUp && hasBadTypesReadByTools(setUp.settings)) throw new CannotRun(badTypesReadByTools);
  const alsoRead = setUp ? typesReadByTools(setUp) : [];
  const readers = new Map<ts.Node, string>();
  if (declarations.length === 0) return readers;
  for (const project of [...projects, ...dependents]) {
    if (alsoRead.length === 0 && withoutTools.has(project)) continue;
    const held = context.snapshot.heldPaths({ project });
    if (!declarations.some((node) => held.has(node.getSourceFile().fileName))) continue;
    const program =
      project === context.project ? context.program : context.snapshot.program({ project });
    if (!hasTypesRead(program, alsoRead)) {
      withoutTools.add(project);
      continue;
    }
    for (const declaration of declarations) {
      const twin = twinIn(program, declaration);
      const tool = twin && toolThatReads(program, twin, alsoRead);
      if (tool) readers.set(declaration, tool);
    }
  }
  return readers;
}

/** ESLint's shared settings, as the project's first linted file has them. */
export function setUpOf({ files, rules }: PlanContext): Subject | undefined {
  for (const file of files) {
    const [active] = allRules.flatMap((rule) => rules.active(file, rule) ?? []);
    if (active) return active.subject;
  }
  return undefined;
}
