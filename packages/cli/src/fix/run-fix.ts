import { hasComponents } from "@typerung/analysis/components/seen";
import { nearMiss } from "@typerung/analysis/near-miss";
import { allRules } from "@typerung/plugin/rules/index";
import { CannotRun, EXIT, type ExitCode } from "../exit.ts";
import { changeCount, deliver } from "../files/deliver.ts";
import { Disk } from "../files/disk.ts";
import { recoverWrites } from "../files/write-draft.ts";
import { migrateFlag } from "../flags/migrate-flag.ts";
import { harden } from "../ids/harden.ts";
import { progress } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import { findStart, readCodebase, type Start } from "../project/codebase.ts";
import { Compiler } from "../project/compiler.ts";
import { Snapshot } from "../project/snapshot.ts";
import { fixFindings } from "./fix-findings.ts";
import { Migration } from "./migration.ts";
import type { FixRequest, Outcome } from "./request.ts";
import { readScope } from "./scope.ts";

export async function runFix(request: FixRequest): Promise<ExitCode> {
  checkRequest(request);
  const start = findStart(new Disk(), request.cwd, request.project);
  recoverWrites(start.root, request);

  const migration = await openMigration(start, request);
  const { report, hasFindings } = migrate(migration);
  migration.format();
  const { draft, compiler } = migration.snapshot;
  deliver({
    disk: compiler.disk,
    draft,
    root: start.root,
    dryRun: request.dryRun,
    report: [...migration.omissions, ...report, changeCount(draft, request.dryRun)],
  });
  return hasFindings || migration.hasFaults ? EXIT.findings : EXIT.fine;
}

async function openMigration(start: Start, request: FixRequest): Promise<Migration> {
  progress("Reading the project");
  const disk = new Disk();
  const codebase = readCodebase(disk, start);
  const snapshot = new Snapshot(new Compiler(disk));
  return new Migration(snapshot, codebase, await readScope(snapshot, codebase, request), request);
}

function migrate(migration: Migration): Outcome {
  const { flag, harden: kind } = migration.request;
  if (kind !== undefined) checkForComponents(migration, "--harden");
  if (flag !== undefined) checkForComponents(migration, "--flag");
  if (kind !== undefined) return harden(migration, kind);
  if (flag !== undefined) return migrateFlag(migration, flag);
  return fixFindings(migration);
}

/** Both jobs rest on the compiler finding every place that they break. */
function checkForComponents({ request, codebase, snapshot }: Migration, job: string): void {
  if (request.ignoreComponents) return;
  const unsure = codebase.projects.find((project) => hasComponents(snapshot.program({ project })));
  if (!unsure) return;
  throw new CannotRun(
    `${job} could break the components of ${shown(unsure.configPath)}, which TypeScript does not check. Add --ignore-components, then run your framework's type check.`,
  );
}

function checkRequest({ only, flag, harden, wrap }: FixRequest): void {
  const names = allRules.map((rule) => rule.name);
  const unknown = only.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const meant = nearMiss(unknown, names);
    const hint = meant ? `Did you mean ${meant}?` : `The rules are ${names.join(", ")}.`;
    throw new CannotRun(`there is no rule "${unknown}". ${hint}`);
  }
  if ([only.length > 0, flag !== undefined, harden !== undefined].filter(Boolean).length > 1) {
    throw new CannotRun("--only, --flag and --harden are separate jobs. Run one at a time.");
  }
  if (wrap && harden === undefined) throw new CannotRun("--wrap goes with --harden KIND.");
}
