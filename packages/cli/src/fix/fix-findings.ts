import { groupBy } from "@typerung/analysis/base";
import { startOf } from "@typerung/plugin/rule/finding";
import { allRules } from "@typerung/plugin/rules/index";
import { comparePlaces, placeAt } from "../output/places.ts";
import { progress } from "../output/terminal.ts";
import { count, shown } from "../output/wording.ts";
import { messageOf } from "../project/rule-runner.ts";
import type { Migration } from "../migration/migration.ts";
import type { PlanContext } from "../migration/planner.ts";
import { projectPlanners } from "./planners.ts";
import type { Outcome } from "../migration/request.ts";
import { ruleFixes } from "../migration/rule-fixes.ts";

interface Listed {
  readonly rule: string;
  readonly place: string;
  readonly message: string;
}

/** Plain `typerung fix`: clears the rules' findings. */
export function fixFindings(migration: Migration): Outcome {
  const { projects } = migration.codebase;
  const found = projects.flatMap((project) => listFindings(migration.context(project)));
  const replaced = new Set(projectPlanners.map((planner) => planner.replacesFixOf));
  migration.settle([
    ...projectPlanners,
    ruleFixes(allRules.filter((rule) => !replaced.has(rule.name))),
  ]);

  const notes: string[] = [];
  const left = projects.flatMap((project) => {
    const context = migration.context(project);
    const lines = projectPlanners.flatMap((planner) => planner.report?.(context) ?? []);
    if (projects.length === 1 || lines.length === 0) notes.push(...lines);
    else notes.push(shown(project.configPath), ...lines.map((line) => `  ${line}`));
    return listFindings(context);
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

function listFindings({ files, rules }: PlanContext): Listed[] {
  return files.flatMap((file, index) => {
    progress(`Linting: ${index + 1} of ${files.length} files`);
    return allRules
      .flatMap((rule) => rules.findings(file, rule).map((finding) => ({ rule, finding })))
      .sort((a, b) => startOf(a.finding) - startOf(b.finding))
      .map(({ rule, finding }) => ({
        rule: rule.name,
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
