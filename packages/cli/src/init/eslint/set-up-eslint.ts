import { dirname } from "node:path";
import { progress } from "../../output/terminal.ts";
import { count, shown } from "../../output/wording.ts";
import {
  hasCompilerApi,
  isAtLeast,
  SIDE_BY_SIDE_PACKAGES,
  type Tool,
} from "../../tools/project-tools.ts";
import {
  BUNDLED_PLUGIN,
  installedAt,
  packageFor,
  pluginModuleAt,
  SEPARATE_PLUGIN,
  TYPERUNG_PACKAGE,
} from "../../tools/installed.ts";
import type { Plan } from "../plan.ts";
import type { Setup } from "../setup.ts";
import type { Tsconfigs } from "../tsconfig/find-tsconfigs.ts";
import { type Additions, additionsFor, lintableFiles } from "./additions.ts";
import { linesToPaste, plainStyle } from "./config-text.ts";
import { type Coverage, coverageOf } from "./coverage.ts";
import { findEslintConfigs } from "./find-configs.ts";
import { keepOutOfBuilds, newConfig, newConfigPath } from "./new-config.ts";
import { probeConfig } from "./probe.ts";

interface Job extends Setup {
  readonly configs: Tsconfigs;
  readonly coverage: Coverage;
  readonly isOnlyConfig: boolean;
}

/** What a config in some folder can load. */
interface Tools {
  readonly pluginModule: string;
  /** The project's ESLint, if it and everything else that the plugin needs is there. */
  readonly eslint: Tool | undefined;
}

const NAMES_SHOWN = 3;

/** Adds the plugin to each ESLint config, or creates one. */
export async function setUpEslint(setup: Setup, configs: Tsconfigs): Promise<void> {
  const { flat, legacy, isLacking } = findEslintConfigs(setup, configs);
  const isOnlyConfig =
    flat.length + Number(isLacking) <= 1 &&
    setup.layout.files.every((file) => flat.includes(file) || !/\/eslint\.config\.\w+$/.test(file));
  const job = { ...setup, configs, coverage: coverageOf(setup, configs), isOnlyConfig };
  for (const path of flat) await extendConfig(job, path);
  for (const path of legacy) leaveLegacyConfig(job, path);
  // A flat config at the root would switch the legacy ones below it off.
  if (isLacking && legacy.length === 0) createConfig(job);
}

async function extendConfig(job: Job, path: string): Promise<void> {
  const { plan, layout, coverage, checker } = job;
  const folder = dirname(path);
  const text = plan.textOf(path) ?? "";
  const { eslint, pluginModule } = requireTools(plan, folder);
  if (!eslint || !checker?.api) {
    return plan.leave(path, "the plugin would not load until the packages below are installed");
  }
  const { usesPlugin, withPlugin } = await import("./edit-config.ts");
  if (usesPlugin(path, text)) return plan.note(path, "Already has the plugin.");
  progress(`Loading ${shown(path)}`);
  const files = lintableFiles(layout, folder);
  const suspects = files.filter((file) => !coverage.covered.has(file));
  const probe = probeConfig(eslint, { configPath: path, files, suspects });
  const additions = additionsFor({
    ...job,
    folder,
    probe: typeof probe === "string" ? undefined : probe,
  });
  const leave = (reason: string): void => {
    const style = plainStyle(folder, /^\s*module\.exports\b/m.test(text));
    plan.leave(path, reason, "Paste these lines:", linesToPaste(additions, style, pluginModule));
  };
  if (typeof probe === "string") return leave(`it does not load: ${probe}`);
  if (probe.hasPlugin) return plan.note(path, "Already has the plugin, through another config.");
  const obstacle = plan.obstacleTo(path);
  if (obstacle) return leave(obstacle);

  const edited = withPlugin({ path, text, additions, pluginModule, isArray: probe.isArray });
  if (edited === undefined) return leave("it exports no array that can be added to");
  const { api } = checker;
  const error = job.configs.projects
    .filter((config) => api.filesOf(config).has(path))
    .map((config) => api.errorAddedBy(config, path, edited))
    .find(Boolean);
  if (error) return leave(`your build compiles it, and the edit would add an error: ${error}`);
  plan.write(path, edited);
  plan.note(path, ...describe(additions));
}

function leaveLegacyConfig(job: Job, path: string): void {
  const folder = dirname(path);
  const { pluginModule } = requireTools(job.plan, folder);
  job.plan.leave(
    path,
    "it holds a legacy ESLint config, and the plugin needs a flat one",
    "Convert it with @eslint/migrate-config, then run init again or paste these lines:",
    linesToPaste(additionsFor({ ...job, folder }), plainStyle(folder), pluginModule),
  );
}

function createConfig(job: Job): void {
  const { plan } = job;
  const path = newConfigPath(job);
  const { pluginModule } = requireTools(plan, plan.root);
  const obstacle = plan.obstacleTo(path);
  if (obstacle) return plan.leave(path, obstacle);
  const additions = additionsFor({ ...job, folder: plan.root });
  plan.write(path, newConfig(job, job.coverage, additions, pluginModule));
  plan.note(path, `New. ${describe(additions).join("\n")}`);
  keepOutOfBuilds(job, job.configs, path);
}

/** Looks for what the plugin needs, and asks the user to install what is missing. */
function requireTools(plan: Plan, folder: string): Tools {
  const installed = pluginModuleAt(folder);
  const wanted = packageFor(folder, SEPARATE_PLUGIN);
  const eslint = installedAt(folder, "eslint");
  const hasEslint = eslint && isAtLeast(eslint, "9.22");
  const typescript = installedAt(folder, "typescript");
  if (!hasEslint) plan.installs.add(eslint && isAtLeast(eslint, "9") ? "eslint@9" : "eslint@10");
  if (!installed) plan.installs.add(wanted);
  const isReady = installed && hasEslint && typescript && hasCompilerApi(typescript);
  if (!typescript && !plan.installs.has(SIDE_BY_SIDE_PACKAGES[0]))
    plan.installs.add("typescript@6");
  return {
    pluginModule: installed ?? (wanted === TYPERUNG_PACKAGE ? BUNDLED_PLUGIN : SEPARATE_PLUGIN),
    eslint: isReady ? eslint : undefined,
  };
}

function describe({ rulesOnly, whole, defaultProject, unparsable, leftOut }: Additions): string[] {
  const lines = [
    rulesOnly && "Runs the recommended rules on the typed linting that it has.",
    whole && "Runs the recommended rules, with type information.",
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
