import { groupBy } from "@typerung/analysis/base";
import { startOf } from "@typerung/plugin/rule/finding";
import { allRules } from "@typerung/plugin/rules/index";
import type ts from "typescript";
import type { Draft } from "../files/disk.ts";
import { comparePlaces, placeAt } from "../output/places.ts";
import { progress } from "../output/terminal.ts";
import { count, shown } from "../output/wording.ts";
import { messageOf } from "../project/rule-runner.ts";
import type { Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import type { Migration } from "../migration/migration.ts";
import type { PlanContext } from "../migration/planner.ts";
import { projectPlanners } from "./planners.ts";
import type { Outcome } from "../migration/request.ts";
import { ruleFixes } from "../migration/rule-fixes.ts";

interface Listed {
  readonly rule: string;
  readonly path: string;
  readonly place: string;
  readonly message: string;
}

/** What is to be said of a project, as a snapshot has it. It keeps no program alive. */
interface Account {
  readonly held: ReadonlySet<string>;
  readonly draft: Draft;
  readonly findings: readonly Listed[];
  readonly notes: readonly string[];
}

/** Plain `typerung fix`: clears the rules' findings. */
export function fixFindings(migration: Migration): Outcome {
  const { projects } = migration.codebase;

  const before = new Map<Project, Listed[]>();
  const after = new Map<Project, Account>();
  const replaced = new Set(projectPlanners.map((planner) => planner.replacesFixOf));
  const planners = [
    ...projectPlanners,
    ruleFixes(allRules.filter((rule) => !replaced.has(rule.name))),
  ];
  const reformatted = new Map<Project, Account>();
  const accountIn = (snapshot: Snapshot, project: Project): Account =>
    [reformatted.get(project), after.get(project)].find(
      (account) => account?.held === snapshot.heldPaths({ project }),
    ) ?? afterFormatting(migration.context(project, undefined, snapshot), after.get(project));
  migration.settle(planners, undefined, {
    before(project) {
      if (!before.has(project)) before.set(project, findingsAtTurn(migration, project));
    },
    after: (project) => void after.set(project, accountOf(migration.context(project))),
    formatted: (project, snapshot) => void reformatted.set(project, accountIn(snapshot, project)),
  });

  const notes: string[] = [];
  const found = [...before.values()].flat();
  const left = projects.flatMap((project) => {
    const { findings, notes: lines } = accountIn(migration.snapshot, project);
    if (projects.length === 1 || lines.length === 0) notes.push(...lines);
    else notes.push(shown(project.configPath), ...lines.map((line) => `  ${line}`));
    return findings;
  });
  const forPerson = left
    .toSorted((a, b) => comparePlaces(a.place, b.place))
    .map(({ place, message, rule }) => `  ${place} ${message} (${rule})`);
  return {
    report: [
      ...notes,
      ...(left.length > 0 ? ["Left for you to decide:", ...forPerson] : []),
      ...tally(found, left),
    ],
    hasFindings: left.length > 0,
  };
}

/** Its own files are still as they were, and its planners go on with the same checker. */
function findingsAtTurn(migration: Migration, project: Project): Listed[] {
  const context = migration.context(project);
  return listFindings({ ...context, rules: migration.quickRules(context.program) });
}

function accountOf(context: PlanContext, files = context.files): Account {
  const { snapshot, project } = context;
  return {
    held: snapshot.heldPaths({ project }),
    draft: snapshot.draft,
    notes: projectPlanners.flatMap((planner) => planner.report?.(context) ?? []),
    findings: listFindings({ ...context, files }),
  };
}

/** Formatting moves lines and changes no type, so a file that it left alone gains no finding. */
function afterFormatting(context: PlanContext, last: Account | undefined): Account {
  const { snapshot } = context;
  const withFindings = new Set(last?.findings.map(({ path }) => path));
  const isDue = ({ fileName }: ts.SourceFile): boolean =>
    !last ||
    withFindings.has(fileName) ||
    last.draft.get(fileName) !== snapshot.draft.get(fileName);
  return accountOf(context, context.files.filter(isDue));
}

function listFindings({ files, rules }: PlanContext): Listed[] {
  return files.flatMap((file, index) => {
    progress(`Linting: ${index + 1} of ${files.length} files`);
    return allRules
      .flatMap((rule) => rules.findings(file, rule).map((finding) => ({ rule, finding })))
      .sort((a, b) => startOf(a.finding) - startOf(b.finding))
      .map(({ rule, finding }) => ({
        rule: rule.name,
        path: file.fileName,
        place: placeAt(file, startOf(finding)),
        message: messageOf(rule, finding),
      }));
  });
}

function tally(found: readonly Listed[], left: readonly Listed[]): string[] {
  const [before, after] = [found, left].map((list) => groupBy(list, ({ rule }) => rule));
  return allRules.flatMap(({ name }) => {
    const [was, is] = [before?.get(name)?.length ?? 0, after?.get(name)?.length ?? 0];
    return was + is === 0 ? [] : [`${name}: ${count(was, "finding")} before, ${is} now`];
  });
}
