import { repositoryAround } from "@typerung/analysis/project";
import { nearMiss } from "@typerung/analysis/words";
import { allRules } from "@typerung/plugin/rules/index";
import { CannotRun, EXIT, type ExitCode } from "../exit.ts";
import { changeCount, deliver } from "../files/deliver.ts";
import { Disk } from "../files/disk.ts";
import { Formatting } from "../format/formatting.ts";
import type { Migrated } from "../migration/migrated.ts";
import type { Ground } from "../migration/migration.ts";
import type { FixRequest } from "../migration/request.ts";
import { readScope } from "../migration/scope.ts";
import { printAside, progress } from "../output/terminal.ts";
import { findStart, readCodebase, type Start } from "../project/codebase.ts";
import { Compiler } from "../project/compiler.ts";
import { withDependants } from "../project/dependants.ts";
import { recoverWrites } from "../project/recover.ts";
import { Snapshot } from "../project/snapshot.ts";
import { componentProbe } from "../verify/component-probe.ts";
import { Verifier } from "../verify/verifier.ts";
import { migrate } from "./migrate.ts";
import { withoutOwnAdvice } from "./own-advice.ts";
import { readProjects } from "./read-projects.ts";

export async function runFix(request: FixRequest): Promise<ExitCode> {
  checkRequest(request);
  const { cwd, verify, dryRun } = request;
  const start = findStart(new Disk(), cwd, request.project);
  const { root } = start;
  recoverWrites(root, request);
  const verifier =
    verify === undefined ? undefined : await Verifier.start({ line: verify, cwd, root });

  const disk = new Disk();
  const ground = await readGround(disk, start, request);
  const { draft, report, hasFindings } = verifier
    ? await migrateVerified(verifier, disk, ground)
    : migrate(ground);
  const lines = report.map((line) => withoutOwnAdvice(line, request));
  deliver({ disk, draft, root, dryRun, report: [...lines, changeCount(draft, dryRun)] });
  return hasFindings ? EXIT.findings : EXIT.fine;
}

async function migrateVerified(verifier: Verifier, disk: Disk, ground: Ground): Promise<Migrated> {
  const ignoreComponents =
    ground.request.ignoreComponents ||
    (await verifier.checksComponents(disk, componentProbe(ground)));
  const request = { ...ground.request, ignoreComponents };
  return verifier.verify(disk, (allows) => migrate({ ...ground, request }, allows));
}

async function readGround(disk: Disk, start: Start, request: FixRequest): Promise<Ground> {
  progress("Reading the project");
  const repository = repositoryAround(start.root);
  const snapshot = new Snapshot(new Compiler(disk, repository.resolver));
  const own = readCodebase(disk, start);
  if (own.projects.length > 1) {
    printAside(`Reading ${own.projects.length} projects`);
    readProjects(snapshot, own.projects);
  }
  const codebase = withDependants(snapshot, repository, own);
  readProjects(snapshot, codebase.dependents);
  const scope = await readScope(snapshot, codebase, request);
  return {
    snapshot,
    codebase,
    scope,
    request,
    formatting: new Formatting(disk),
    isAnnounced: true,
  };
}

function checkRequest({ only, flag, assert, harden, wrap, verify, dryRun }: FixRequest): void {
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
  if (assert && flag !== "noUncheckedIndexedAccess") {
    throw new CannotRun("--assert goes with --flag noUncheckedIndexedAccess.");
  }
  if (verify !== undefined && dryRun) {
    throw new CannotRun(
      "--verify has to write the changes to test them, so it cannot be a --dry-run.",
    );
  }
}
