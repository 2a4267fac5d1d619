import { dirname } from "node:path";
import { isJsonObject, parseJsonObject } from "../../files/json-edit.ts";
import { absolute, isWithin } from "../../paths.ts";
import { dependenciesOf, readManifest } from "../../project/packages.ts";
import { packageFor, presetPrefixAt } from "../../tools/installed.ts";
import type { Setup } from "../setup.ts";

/** How a tsconfig names the presets, or else why it cannot extend them. */
export type PresetAccess =
  | { readonly prefix: string; readonly obstacle?: undefined }
  | { readonly prefix?: undefined; readonly obstacle: string };

/** Given an `extends` array, Bun drops all that is inherited, such as `paths`, and ts-node crashes. */
const SINGLE_BASE_READERS = {
  Bun: /^(?:bunx?|bun-types|@types\/bun)$/,
  "ts-node": /^ts-node(?:-dev|-esm)?$/,
};

/** Where the presets are missing, this also asks the user to install them. */
export function presetAccessAt(setup: Setup, path: string): PresetAccess {
  const { plan } = setup;
  const folder = dirname(path);
  if (!setup.checker) return { obstacle: "the presets need TypeScript 5.5" };
  const reader = hasBase(setup, path) && singleBaseReaderAt(setup, folder);
  if (reader) return { obstacle: `${reader} cannot read an \`extends\` array` };
  const prefix = presetPrefixAt(folder);
  if (prefix) return { prefix };
  // Plug'n'Play hides the root's packages from the members of a workspace.
  if (presetPrefixAt(plan.root)) return { obstacle: "this package does not depend on Typerung" };
  plan.installs.add(packageFor(folder, "@typerung/tsconfig"));
  return { obstacle: "the presets are not installed" };
}

/** A new tsconfig extends the jsconfig.json beside it. */
function hasBase({ plan }: Setup, path: string): boolean {
  const text = plan.textOf(path);
  if (text === undefined) return !!plan.disk.read(absolute(dirname(path), "jsconfig.json"));
  return typeof parseJsonObject(path, text)["extends"] === "string";
}

function singleBaseReaderAt({ plan, layout, manager }: Setup, folder: string): string | undefined {
  const names = layout.packages
    .filter((each) => isWithin(each, folder) || isWithin(folder, each))
    .flatMap((each) => {
      const manifest = readManifest(plan.disk, each);
      const scripts = isJsonObject(manifest?.["scripts"]) ? Object.values(manifest["scripts"]) : [];
      const configured = plan.disk.read(absolute(each, "bunfig.toml")) ? ["bun"] : [];
      return [...dependenciesOf(manifest), ...scripts.join(" ").split(/[\s;&|]+/), ...configured];
    });
  return Object.entries(SINGLE_BASE_READERS).find(([, pattern]) =>
    [manager.name, ...names].some((name) => pattern.test(name)),
  )?.[0];
}
