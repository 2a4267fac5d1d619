import { EXIT, type ExitCode } from "../exit.ts";
import { changeCount, deliver } from "../files/deliver.ts";
import type { Disk } from "../files/disk.ts";
import { endProgress, print, printAside } from "../output/terminal.ts";
import { count } from "../output/wording.ts";
import { addCheckScript } from "./check-script.ts";
import { checkerFor } from "./compile/checker.ts";
import { setUpEditor } from "./editor-settings.ts";
import { setUpEslint } from "./eslint/set-up-eslint.ts";
import { type Ending, recordBaselines } from "./first-baseline.ts";
import { formatPlan } from "./format-plan.ts";

import { kindOf, KINDS } from "./kind.ts";
import { type Layout, sourcesOf } from "./layout.ts";
import { chooseLinters } from "./linters.ts";
import { setUpOxlint } from "./oxlint/set-up-oxlint.ts";
import { detectPackageManager } from "./package-manager.ts";
import { Plan } from "./plan.ts";
import type { Setup } from "./setup.ts";
import { setUpTsconfigs } from "./tsconfig/set-up-tsconfigs.ts";

interface Start {
  readonly disk: Disk;
  readonly layout: Layout;
  /** The package whose TypeScript is used. */
  readonly home: string;
  readonly dryRun: boolean;
}

export async function runInit({ disk, layout, home, dryRun }: Start): Promise<ExitCode> {
  const plan = new Plan(disk, layout.root);
  const setup: Setup = {
    plan,
    layout,
    manager: await detectPackageManager(layout),
    checker: checkerFor(plan, home),
  };

  const configs = setUpTsconfigs(setup);
  const { eslint, oxlint, reasons } = chooseLinters(setup, configs);
  const refusals = eslint.length > 0 ? setUpEslint(setup, configs, eslint) : [];
  for (const path of oxlint) setUpOxlint(setup, path);
  if (reasons.length + refusals.length > 0) addCheckScript(setup, [...reasons, ...refusals]);
  if (eslint.length > refusals.length) setUpEditor(plan, "eslint");
  if (oxlint.length > 0) setUpEditor(plan, "oxlint");
  const unformatted = formatPlan(setup, configs);

  const report = [
    headline(setup),
    "",
    ...plan.report,
    ...unformatted,
    "",
    changeCount(plan.draft, dryRun),
  ];
  deliver({ disk, draft: plan.draft, root: plan.root, dryRun, report });
  const { lines, isDone } = await finish(setup, dryRun);
  endProgress();
  if (lines.length > 0) (dryRun ? printAside : print)(lines.join("\n"));
  return isDone ? EXIT.fine : EXIT.findings;
}

function headline({ plan, layout, manager }: Setup): string {
  const members = layout.packages.length - 1;
  const kind = kindOf(plan.disk, layout, layout.root);
  if (members === 0 && kind === "node" && manager.name === "bun") return "Found a Bun project.";
  const what = members > 0 ? `a workspace of ${count(members, "package")}` : KINDS[kind];
  return `Found ${what} that uses ${manager.name}.`;
}

/** Records the baseline once all else is in place, and says what comes next. */
async function finish(setup: Setup, dryRun: boolean): Promise<Ending> {
  const { plan, layout, manager } = setup;
  if (!plan.isComplete) return { lines: whatIsLeft(setup), isDone: false };
  const hasCode = layout.packages.some((folder) => sourcesOf(layout, folder).length > 0);
  if (dryRun) {
    const lines = hasCode ? ["Would record today's problems where there is no baseline."] : [];
    return { lines, isDone: true };
  }
  const { lines, isDone } = hasCode ? await recordBaselines(setup) : { lines: [], isDone: true };
  const next = `${hasCode ? "Next" : "Next, once there is code"}: ${manager.typerung("fix", "--dry-run")}`;
  return { lines: plan.draft.size > 0 && isDone ? [...lines, next] : lines, isDone };
}

function whatIsLeft({ plan, manager }: Setup): string[] {
  const again = `run \`${manager.typerung("init")}\` again`;
  const installs = [...plan.installs];
  if (installs.length === 0) {
    return [
      `Mend what was left alone and ${again}, or record today's problems with \`${manager.typerung("check", "--update")}\`.`,
    ];
  }
  const needsSource = installs.some((name) => name.includes("<"));
  return [
    `Install what is missing, then ${again}:`,
    `  ${manager.add(installs)}`,
    ...(needsSource
      ? ["Typerung is not on the npm registry: fill in where your copy comes from."]
      : []),
  ];
}
