import { isWithin } from "../../paths.ts";
import { dependenciesOf, readManifest } from "../../project/packages.ts";
import { packageFor, presetPrefixAt } from "../../tools/installed.ts";
import type { Setup } from "../setup.ts";

/** How a tsconfig names the presets, or else why it cannot extend them. */
export type PresetAccess =
  | { readonly prefix: string; readonly obstacle?: undefined }
  | { readonly prefix?: undefined; readonly obstacle: string };

/** These resolve `extends` by themselves, and know neither arrays nor a package's `exports`. */
const OWN_READERS = ["ts-node", "ts-node-dev"];

/** Where the presets are missing, this also asks the user to install them. */
export function presetAccessAt({ plan, layout }: Setup, folder: string): PresetAccess {
  const reader = layout.packages
    .filter((each) => isWithin(each, folder) || isWithin(folder, each))
    .flatMap((each) => dependenciesOf(readManifest(plan.disk, each)))
    .find((name) => OWN_READERS.includes(name));
  if (reader) return { obstacle: `${reader} cannot follow an \`extends\` to the presets` };
  const prefix = presetPrefixAt(folder);
  if (prefix) return { prefix };
  plan.installs.add(packageFor(folder, "@typerung/tsconfig"));
  return { obstacle: "the presets are not installed" };
}
