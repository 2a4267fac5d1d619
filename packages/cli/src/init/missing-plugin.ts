import { shown } from "../output/wording.ts";
import { packageFor, pluginModuleAt, SEPARATE_PLUGIN } from "../tools/installed.ts";
import type { Plan } from "./plan.ts";

/** Asks for the plugin, which a config in this folder cannot load. Says why that config has to wait. */
export function askForPlugin(plan: Plan, folder: string): string {
  // Plug'n'Play hides the root's packages from the members of a workspace.
  if (pluginModuleAt(plan.root))
    return `the package at ${shown(folder)} has to depend on Typerung too`;
  plan.installs.add(packageFor(folder, SEPARATE_PLUGIN));
  return "the plugin would not load until the packages below are installed";
}
