import { dirname } from "node:path";
import { progress } from "../../output/terminal.ts";
import { count, shown } from "../../output/wording.ts";
import { installedAt, pluginModuleAt } from "../../tools/installed.ts";
import { isAtLeast } from "../../tools/project-tools.ts";
import { askForPlugin } from "../missing-plugin.ts";
import type { Setup } from "../setup.ts";
import type { Tsconfigs } from "../tsconfig/find-tsconfigs.ts";
import { type Additions, additionsFor, lintableFiles } from "./additions.ts";
import { linesToPaste, plainStyle } from "./config-text.ts";
import { type Coverage, coverageOf } from "./coverage.ts";
import { usesPlugin, withPlugin } from "./edit-config.ts";
import { keepOutOfBuilds, newConfig } from "./new-config.ts";
import { probeConfig } from "./probe.ts";

interface Job extends Setup {
  readonly configs: Tsconfigs;
  readonly coverage: Coverage;
  readonly isOnlyConfig: boolean;
  readonly reasons: string[];
}

const NAMES_SHOWN = 3;

/** Adds the plugin to these ESLint configs, or creates them. Says why any cannot run it after all. */
export function setUpEslint(setup: Setup, configs: Tsconfigs, paths: readonly string[]): string[] {
  const isOnlyConfig =
    paths.length <= 1 &&
    setup.layout.files.every(
      (file) => paths.includes(file) || !/\/eslint\.config\.\w+$/.test(file),
    );
  const coverage = coverageOf(setup, configs);
  const job: Job = { ...setup, configs, coverage, isOnlyConfig, reasons: [] };
  for (const path of paths) {
    if (setup.plan.disk.read(path)) extendConfig(job, path);
    else createConfig(job, path);
  }
  return job.reasons;
}

function extendConfig(job: Job, path: string): void {
  const { plan, layout, coverage, checker } = job;
  const folder = dirname(path);
  const text = plan.textOf(path) ?? "";
  const eslint = installedAt(folder, "eslint");
  const pluginModule = pluginModuleAt(folder);
  if (!eslint) plan.installs.add("eslint");
  if (!pluginModule) return plan.leave(path, askForPlugin(plan, folder));
  if (!eslint) return plan.leave(path, "ESLint is not installed");
  if (usesPlugin(path, text)) return plan.note(path, "Already has the plugin.");
  const isCommonJs = /^\s*module\.exports\b/m.test(text);
  if (isCommonJs && process.versions["pnp"]) {
    job.reasons.push(
      `Plug'n'Play cannot require the plugin. Make ${shown(path)} an ES module, and run init again.`,
    );
    return;
  }
  progress(`Loading ${shown(path)}`);
  const files = lintableFiles(layout, folder);
  const suspects = files.filter((file) => !coverage.covered.has(file));
  const candidates = [...coverage.covered, ...coverage.strays];
  const probe = probeConfig(eslint, {
    configPath: path,
    pluginModule,
    files,
    suspects,
    candidates,
  });
  const additions = additionsFor({
    ...job,
    folder,
    probe: typeof probe === "string" ? undefined : probe,
  });
  const leave = (reason: string): void => {
    const style = plainStyle(folder, isCommonJs);
    plan.leave(path, reason, "Paste these lines:", linesToPaste(additions, style, pluginModule));
  };
  if (typeof probe === "string") return leave(`it does not load: ${probe}`);
  if (probe.hasPlugin) return plan.note(path, "Already has the plugin, through another config.");
  const { parserVersion: version } = probe;
  if (version && !isAtLeast({ version }, "8")) {
    job.reasons.push(`The plugin needs typescript-eslint 8 or later, and this is ${version}.`);
    return;
  }
  const obstacle = plan.obstacleTo(path);
  if (obstacle) return leave(obstacle);

  const edited = withPlugin({ path, text, additions, pluginModule, isArray: probe.isArray });
  if (edited === undefined) return leave("it exports no array that can be added to");
  const error = job.configs.projects
    .filter((config) => checker?.filesOf(config).has(path))
    .map((config) => checker?.errorAddedBy(config, path, edited))
    .find(Boolean);
  if (error) return leave(`your build compiles it, and the edit would add an error: ${error}`);
  plan.write(path, edited);
  plan.note(path, ...describe(additions));
}

function createConfig(job: Job, path: string): void {
  const { plan } = job;
  const pluginModule = pluginModuleAt(plan.root);
  if (!pluginModule) return plan.leave(path, askForPlugin(plan, plan.root));
  const obstacle = plan.obstacleTo(path);
  if (obstacle) return plan.leave(path, obstacle);
  const additions = additionsFor({ ...job, folder: plan.root });
  plan.write(path, newConfig(job, job.coverage, additions, pluginModule));
  plan.note(path, `New. ${describe(additions).join("\n")}`);
  keepOutOfBuilds(job, job.configs, path);
}

function describe(additions: Additions): string[] {
  const { rulesOnly, ownParser, whole, misfits, defaultProject, unparsable, leftOut } = additions;
  const lines = [
    rulesOnly && "Runs the recommended rules on the typed linting that it has.",
    (ownParser ?? whole) && "Runs the recommended rules, with type information.",
    whole &&
      misfits.length > 0 &&
      `Off for the TypeScript that is new to ESLint: ${misfits.join(", ")}.`,
    whole && additions.hasOldComments && "Passes over comments for rules that it does not run.",
    defaultProject.length > 0 &&
      `In no tsconfig, so linted with default options: ${names(defaultProject)}.`,
    leftOut.length > 0 && `In no tsconfig, so without Typerung's rules: ${names(leftOut)}.`,
    unparsable.length > 0 &&
      `Ignores what its typed linting could not parse: ${names(unparsable)}.`,
  ];
  return lines.filter((line) => typeof line === "string");
}

function names(paths: readonly string[]): string {
  const more = paths.length - NAMES_SHOWN;
  const first = paths.slice(0, NAMES_SHOWN).map(shown).join(", ");
  return more > 0 ? `${first} and ${count(more, "other")}` : first;
}
