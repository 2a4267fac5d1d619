import { EXIT, type ExitCode } from "../exit.ts";
import { changeCount, deliver } from "../files/deliver.ts";
import { Disk } from "../files/disk.ts";
import { recoverWrites } from "../project/recover.ts";
import { progress } from "../output/terminal.ts";
import { count } from "../output/wording.ts";
import { hasCompilerApi, isAtLeast, SIDE_BY_SIDE_PACKAGES } from "../tools/project-tools.ts";
import { openChecker } from "./compile/open-checker.ts";
import { setUpEditor } from "./editor-settings.ts";
import { setUpEslint } from "./eslint/set-up-eslint.ts";
import { formatPlan } from "./format-plan.ts";
import { installedAt } from "../tools/installed.ts";
import { kindOf, KINDS } from "./kind.ts";
import { findTarget, readLayout, sourcesOf } from "./layout.ts";
import { detectPackageManager } from "./package-manager.ts";
import { Plan } from "./plan.ts";
import type { Setup } from "./setup.ts";
import { setUpTsconfigs } from "./tsconfig/set-up-tsconfigs.ts";

export interface InitRequest {
  readonly cwd: string;
  readonly project: string | undefined;
  readonly dryRun: boolean;
}

export async function runInit({ cwd, project, dryRun }: InitRequest): Promise<ExitCode> {
  const target = findTarget(cwd, project);
  recoverWrites(target.root, { dryRun });
  progress("Reading the project");
  const disk = new Disk();
  const layout = readLayout(disk, target);
  const plan = new Plan(disk, target.root);
  const home = layout.packages.find((folder) => installedAt(folder, "typescript")) ?? layout.root;
  const setup: Setup = {
    plan,
    layout,
    manager: await detectPackageManager(layout),
    checker: await openChecker(plan, home),
  };
  const heading = [headline(setup), ...requireTypeScript(plan, home)];

  const configs = setUpTsconfigs(setup);
  await setUpEslint(setup, configs);
  setUpEditor(plan);
  const unformatted = formatPlan(setup, configs);

  const report = [...heading, "", ...plan.report, ...unformatted, "", ...closing(setup, dryRun)];
  deliver({ disk, draft: plan.draft, root: plan.root, dryRun, report });
  return plan.isComplete ? EXIT.fine : EXIT.findings;
}

function headline({ plan, layout, manager }: Setup): string {
  const members = layout.packages.length - 1;
  const kind =
    members > 0
      ? `a workspace of ${count(members, "package")}`
      : KINDS[kindOf(plan.disk, layout, layout.root)];
  return `Found ${kind} that uses ${manager.name}.`;
}

/** Asks for a TypeScript that the rules can use, and says why where that is not plain. */
function requireTypeScript(plan: Plan, home: string): string[] {
  const typescript = installedAt(home, "typescript");
  if (!typescript) {
    plan.installs.add("typescript@6");
    return [];
  }
  if (!isAtLeast(typescript, "5.5")) {
    // Version 6 has other defaults, and rejects options that older projects set.
    plan.installs.add("typescript@5");
    return [`The rules need TypeScript 5.5 or later, and this is ${typescript.version}.`];
  }
  if (hasCompilerApi(typescript)) return [];
  for (const name of SIDE_BY_SIDE_PACKAGES) plan.installs.add(name);
  return [
    `TypeScript ${typescript.version} has no compiler API, which the rules need. Install version 6 beside it; \`tsc\` stays as it is.`,
  ];
}

function closing({ plan, layout, manager }: Setup, dryRun: boolean): string[] {
  const changed = changeCount(plan.draft, dryRun);
  const installs = [...plan.installs];
  if (installs.length === 0) {
    if (plan.draft.size === 0 || dryRun) return [changed];
    const hasCode = layout.packages.some((folder) => sourcesOf(layout, folder).length > 0);
    const when = hasCode ? "Next" : "Next, once there is code";
    return [changed, `${when}: ${manager.typerung("fix", "--dry-run")}`];
  }
  const needsSource = installs.some((name) => name.includes("<"));
  return [
    changed,
    `Install what is missing, then run \`${manager.typerung("init")}\` again:`,
    `  ${manager.add(installs)}`,
    ...(needsSource
      ? ["Typerung is not on the npm registry: fill in where your copy comes from."]
      : []),
  ];
}
