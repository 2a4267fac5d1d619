import { nearMiss } from "@typerung/analysis/words";
import { CannotRun } from "../exit.ts";
import type { Migration } from "../migration/migration.ts";
import type { Outcome } from "../migration/request.ts";
import { comparePlaces } from "../output/places.ts";
import { count, shown } from "../output/wording.ts";
import { distinctErrors, offsetOf } from "../project/flag-count.ts";
import type { Project } from "../project/tsconfig.ts";
import { bracketAccess } from "./brackets/bracket-access.ts";
import { checkedIndexes } from "./checked-indexes.ts";
import { decisionsIn, unmetPrerequisite } from "./decisions.ts";
import { errorsFromFlag } from "./flag-errors.ts";
import type { Decision, Flag } from "./flag.ts";
import { typeOnlyImports } from "./imports/type-only-imports.ts";
import { exactOptionals } from "./optional/exact-optionals.ts";
import { overrideModifiers } from "./override-modifiers.ts";
import { turnOn } from "./turn-on.ts";

const FLAGS: readonly Flag[] = [
  exactOptionals,
  overrideModifiers,
  bracketAccess,
  checkedIndexes,
  typeOnlyImports,
];

/** `typerung fix --flag`: migrates the code, and turns the flag on wherever nothing is left. */
export function migrateFlag(migration: Migration, name: string): Outcome {
  const flag = flagNamed(name);
  const { projects } = migration.codebase;
  for (const project of projects) {
    const unmet = unmetPrerequisite(project, flag);
    if (unmet) throw new CannotRun(`${shown(project.configPath)}: ${unmet}`);
  }

  const start = migration.snapshot;
  const before = countErrors(migration, flag);
  const advice = flag.migrate(migration);
  const after = countErrors(migration, flag);
  const remarks = flag.report?.(migration, start, after) ?? [];

  const known = new Map<string, Decision[]>();
  const leftIn = (project: Project): Decision[] => {
    const left =
      known.get(project.configPath) ?? decisionsIn(migration.snapshot, project, flag, advice);
    known.set(project.configPath, left);
    return left;
  };
  const { snapshot, report, unready, isOnEverywhere } = turnOn(migration, flag.name, leftIn);
  const decisions = new Set(
    [...projects, ...unready]
      .flatMap(leftIn)
      .sort((a, b) => comparePlaces(a.place, b.place))
      .map(({ place, message }) => `  ${place} ${message}`),
  );
  migration.adopt(snapshot);
  return {
    report: [
      ...(decisions.size > 0 ? ["Left for you to decide:", ...decisions] : []),
      ...remarks,
      `${flag.name}: ${count(before, "error")} before, ${after} now`,
      ...report,
    ],
    hasFindings: decisions.size > 0 || !isOnEverywhere,
  };
}

export function flagNamed(name: string): Flag {
  const flag = FLAGS.find((candidate) => candidate.name === name);
  if (flag) return flag;
  const names = FLAGS.map((candidate) => candidate.name);
  const meant = nearMiss(name, names);
  const hint = meant ? `Did you mean ${meant}?` : `It migrates to ${names.join(", ")}.`;
  throw new CannotRun(`--flag does not know "${name}". ${hint}`);
}

function countErrors({ codebase, snapshot }: Migration, flag: Flag): number {
  const errors = codebase.projects.map((each) => errorsFromFlag(snapshot, each, flag.name));
  return distinctErrors(errors, offsetOf).length;
}
