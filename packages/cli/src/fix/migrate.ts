import { hasComponents } from "@typerung/analysis/uses";
import { CannotRun } from "../exit.ts";
import { migrateFlag } from "../flags/migrate-flag.ts";
import { harden } from "../ids/harden.ts";
import type { Migrated } from "../migration/migrated.ts";
import { type Ground, Migration } from "../migration/migration.ts";
import type { Outcome } from "../migration/request.ts";
import { shown } from "../output/wording.ts";
import { fixFindings } from "./fix-findings.ts";

type Allows = (summary: string) => boolean;

/** Does what the request asks for, with only the changes that `allows` lets through. */
export function migrate(ground: Ground, allows: Allows = () => true): Migrated {
  const { flag, harden: kind } = ground.request;
  // Both jobs rest on the compiler finding every place that they break.
  if ((flag ?? kind) !== undefined && ground.scope.frozen.size > 0) {
    const job = flag === undefined ? "--harden" : "--flag";
    const report = [...ground.scope.faults, `${job} changed nothing: it has to check every file.`];
    return { draft: new Map(), made: [], report, hasFindings: true };
  }
  if (kind !== undefined) return hardenKind(ground, kind, allows);
  const migration = new Migration(ground, allows);
  if (flag !== undefined) return moveToFlag(migration, flag, allows);
  return finish(migration, fixFindings(migration), migration.made);
}

/** A hard brand is one change, since it needs all of its parts. */
function hardenKind(ground: Ground, kind: string, allows: Allows): Migrated {
  const migration = new Migration(ground);
  checkForComponents(migration, "--harden");
  const summary = `making ${kind} a hard brand`;
  if (!allows(summary)) return finish(migration, { report: [], hasFindings: true }, []);
  const outcome = harden(migration, kind);
  return finish(migration, outcome, migration.snapshot.draft.size > 0 ? [summary] : []);
}

/** Turning the flag on is a change of its own: a project can pass with all but that. */
function moveToFlag(migration: Migration, flag: string, allows: Allows): Migrated {
  checkForComponents(migration, "--flag");
  const outcome = migrateFlag(migration, flag);
  const { settled, snapshot, made } = migration;
  if (snapshot === settled) return finish(migration, outcome, made);
  const summary = `turning ${flag} on`;
  if (allows(summary)) return finish(migration, outcome, [...made, summary]);
  migration.adopt(settled);
  const report = outcome.report.filter((line) => !line.startsWith(`Turned ${flag} on`));
  return finish(migration, { report: [...report, `${flag} stays off.`], hasFindings: true }, made);
}

function finish(migration: Migration, outcome: Outcome, made: readonly string[]): Migrated {
  migration.format();
  return {
    draft: migration.snapshot.draft,
    made,
    report: [...migration.omissions, ...outcome.report],
    hasFindings: outcome.hasFindings || migration.hasFaults,
  };
}

/** Both jobs rest on the compiler finding every place that they break. */
function checkForComponents({ request, codebase, snapshot }: Migration, job: string): void {
  if (request.ignoreComponents) return;
  const unsure = codebase.projects.find((project) => hasComponents(snapshot.program({ project })));
  if (!unsure) return;
  throw new CannotRun(
    `${job} could break the components of ${shown(unsure.configPath)}, which TypeScript does not check. Name your framework's type check with --verify, or add --ignore-components and run it afterwards.`,
  );
}
