import { installedAt } from "@typerung/toolchain/installed";

export { installedAt };

/** The all-in-one package. Its source is the user's to fill in, as no registry has it. */
export const TYPERUNG_PACKAGE = "typerung@<git URL or tarball>";

export const BUNDLED_PLUGIN = "typerung/eslint-plugin";
export const SEPARATE_PLUGIN = "eslint-plugin-typerung";

/** What goes before a preset's name in `extends`, if the presets are installed. */
export function presetPrefixAt(folder: string): string | undefined {
  if (installedAt(folder, "@typerung/tsconfig")) return "@typerung/tsconfig/";
  return installedAt(folder, "typerung") && "typerung/tsconfig/";
}

/** The module to import the plugin from, if it is installed. */
export function pluginModuleAt(folder: string): string | undefined {
  if (installedAt(folder, SEPARATE_PLUGIN)) return SEPARATE_PLUGIN;
  return installedAt(folder, "typerung") && BUNDLED_PLUGIN;
}

/** What to install for a missing part: its own package, where the user has chosen separate ones. */
export function packageFor(folder: string, part: string): string {
  const parts = ["@typerung/cli", "@typerung/tsconfig", SEPARATE_PLUGIN];
  return parts.some((name) => installedAt(folder, name)) ? `${part}@<tarball>` : TYPERUNG_PACKAGE;
}
