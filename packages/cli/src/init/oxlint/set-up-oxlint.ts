import { dirname } from "node:path";
import { ruleEntries } from "@typerung/plugin/configs/rule-sets";
import { CannotRun } from "../../exit.ts";
import { parseJsonObject, withJsonValue } from "../../files/json-edit.ts";
import { isWithin, routeTo } from "../../paths.ts";
import { installedAt, SEPARATE_PLUGIN } from "../../tools/installed.ts";
import { isBuildOutput, type Layout, toolFolderOf, TYPESCRIPT_FILE } from "../layout.ts";
import { askForPlugin } from "../missing-plugin.ts";
import type { Setup } from "../setup.ts";
import { moduleWithPlugin } from "./edit-module.ts";

/** Adds the plugin to an oxlint config, or creates one. */
export function setUpOxlint({ plan, layout }: Setup, path: string): void {
  const folder = dirname(path);
  const name = [SEPARATE_PLUGIN, "typerung"].find((each) => installedAt(folder, each));
  const manifest = name && installedAt(folder, name)?.manifest;
  if (!manifest) return plan.leave(path, askForPlugin(plan, folder));
  const text = plan.textOf(path) ?? "";
  const plugin = `${name}/oxlint`;
  if (text.includes("typerung/oxlint")) return plan.note(path, "Already has the plugin.");

  const ignored = outputIn(layout, folder);
  const route = routeTo(folder, `${dirname(manifest)}/oxlint/recommended.json`);
  // Under Plug'n'Play the route has a hash in it, which changes with each upgrade.
  const preset = route.replace(/^(?:\.\.\/)*/, "").startsWith("node_modules/")
    ? route.replace(/^n/, "./n")
    : undefined;
  const leave = (reason: string): void =>
    plan.leave(
      path,
      reason,
      `Add "${plugin}" to jsPlugins, its recommended config to extends, and { typerung: { baseline: true } } to settings.`,
    );
  const obstacle = plan.obstacleTo(path);
  if (obstacle) return leave(obstacle);
  try {
    const edited = /\.jsonc?$/.test(path)
      ? jsonWithPlugin(path, text, { plugin, preset, ignored })
      : moduleWithPlugin(path, text, plugin, ignored);
    if (edited === undefined) return leave("it exports no plain object that can be added to");
    plan.note(path, `${plan.disk.read(path) ? "" : "New. "}Runs the recommended rules.`);
    plan.write(path, edited);
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    leave(error.message);
  }
}

interface Additions {
  readonly plugin: string;
  /** The file to extend. Without one, the rules are listed. */
  readonly preset: string | undefined;
  readonly ignored: readonly string[];
}

function jsonWithPlugin(
  path: string,
  original: string,
  { plugin, preset, ignored }: Additions,
): string {
  let text = original;
  const append = (key: string, item: string): void => {
    const list = parseJsonObject(path, text)[key];
    text = withJsonValue(text, [key, Array.isArray(list) ? list.length : 0], item);
  };
  append("jsPlugins", plugin);
  if (preset) append("extends", preset);
  else {
    for (const [rule, entry] of Object.entries(ruleEntries("recommended"))) {
      text = withJsonValue(text, ["rules", rule], entry);
    }
  }
  for (const pattern of ignored) append("ignorePatterns", pattern);
  return withJsonValue(text, ["settings", "typerung", "baseline"], true);
}

/** The folders of generated TypeScript that oxlint would read, since no .gitignore lists them. */
function outputIn(layout: Layout, folder: string): string[] {
  const folders = layout.files
    .filter((file) => TYPESCRIPT_FILE.test(file) && isWithin(folder, file))
    .filter((file) => isBuildOutput(layout, file) && !layout.gitignore.has(file))
    .flatMap((file) => toolFolderOf(layout, file) ?? []);
  return [...new Set(folders)].map((each) => `${routeTo(folder, each)}/**`);
}
