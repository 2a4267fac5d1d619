import bundler from "../../../../tsconfig/bundler.json" with { type: "json" };
import library from "../../../../tsconfig/library.json" with { type: "json" };
import migrate from "../../../../tsconfig/migrate.json" with { type: "json" };
import node from "../../../../tsconfig/node.json" with { type: "json" };
import react from "../../../../tsconfig/react.json" with { type: "json" };
import strict from "../../../../tsconfig/strict.json" with { type: "json" };
import checks from "../../../../tsconfig/checks.json" with { type: "json" };
import { type JsonObject, withJsonValue } from "../../files/json-edit.ts";
import { absolute, routeTo } from "../../paths.ts";
import { readManifest } from "../../project/packages.ts";
import { installedAt } from "../../tools/installed.ts";
import { type Kind, kindOf, KINDS, usesBundler, usesReact } from "../kind.ts";
import { sourcesOf, TYPESCRIPT_FILE } from "../layout.ts";
import { readTsconfig } from "../read-tsconfig.ts";
import type { Setup } from "../setup.ts";
import { presetAccessAt } from "./preset-access.ts";

/** What each preset is made of, for a tsconfig that cannot extend it. */
const LAYERS: Record<Kind, readonly { compilerOptions: object }[]> = {
  node: [checks, strict, node],
  library: [checks, strict, library],
  bundler: [checks, strict, bundler],
  react: [checks, strict, bundler, react],
  migrate: [migrate],
};

/** Plans a tsconfig.json for each package whose code has none. */
export function createTsconfigs(setup: Setup): void {
  const { plan, layout } = setup;
  if (layout.configPath) return;
  const has = (folder: string): boolean => !!plan.disk.read(absolute(folder, "tsconfig.json"));
  const [, ...members] = layout.packages;
  if (has(layout.root)) return;
  const typed = members.filter(
    (folder) => has(folder) || sourcesOf(layout, folder).some((file) => TYPESCRIPT_FILE.test(file)),
  );
  const folders =
    typed.length > 0 ? typed : members.filter((each) => sourcesOf(layout, each).length > 0);
  for (const folder of folders.length > 0 ? folders : [layout.root]) {
    if (!has(folder)) createTsconfig(setup, folder);
  }
}

function createTsconfig(setup: Setup, folder: string): void {
  const { plan, layout } = setup;
  const path = absolute(folder, "tsconfig.json");
  const obstacle = plan.obstacleTo(path);
  if (obstacle) return plan.leave(path, obstacle);
  const kind = kindOf(plan.disk, layout, folder);
  const { prefix, obstacle: why } = presetAccessAt(setup, path);
  // An editor stops reading a jsconfig.json once there is a tsconfig.json beside it.
  const jsconfig = absolute(folder, "jsconfig.json");
  const inherited = plan.disk.read(jsconfig) ? ["./jsconfig.json"] : [];
  const bases = [...(prefix ? [prefix + kind] : []), ...inherited];
  const include = includeFor(setup, folder, kind);
  const compilerOptions = {
    ...(prefix ? {} : writtenOut(kind, inherited.length > 0 ? optionsIn(setup, jsconfig) : [])),
    ...(inherited.length > 0 ? {} : localOptions(setup, folder, kind, include)),
  };
  const json = {
    ...(bases.length > 0 && { extends: bases.length > 1 ? bases : bases[0] }),
    ...(Object.keys(compilerOptions).length > 0 && { compilerOptions }),
    include,
  };
  plan.write(path, withJsonValue("", [], json));
  plan.note(
    path,
    prefix
      ? `New, with ${prefix}${kind}: the preset for ${KINDS[kind]}.`
      : `New, with the options of the ${kind} preset written out, as ${why}.`,
  );
  if (sourcesOf(layout, folder).length === 0) plan.note(path, "It looks for your code in src.");
  if (kind === "node" && !installedAt(folder, "@types/node")) plan.installs.add("@types/node");
}

function optionsIn({ plan }: Setup, path: string): string[] {
  return [...readTsconfig(plan, path).options.keys()];
}

function writtenOut(kind: Kind, inherited: readonly string[]): JsonObject {
  const entries = LAYERS[kind]
    .flatMap(({ compilerOptions }) => Object.entries<unknown>({ ...compilerOptions }))
    .filter(([name]) => !inherited.includes(name));
  return Object.fromEntries(
    entries.map(([name, value]) => [
      name,
      typeof value === "string" ? value.replace("${configDir}/", "") : value,
    ]),
  );
}

/** `src` where there is one, or else the folders and files in which the code lies. */
function includeFor({ layout }: Setup, folder: string, kind: Kind): string[] {
  const tops = sourcesOf(layout, folder)
    .filter((file) => kind === "migrate" || TYPESCRIPT_FILE.test(file))
    .map((file) => routeTo(folder, file))
    .map((route) =>
      route.includes("/")
        ? route.replace(/\/.*/, "").replace(/.*\..*/, "$&/**/*")
        : // Renaming a file to .ts must not drop it from the project.
          route.replace(/\.[cm]?jsx?$/, ".*"),
    );
  return tops.length === 0 || tops.includes("src") ? ["src"] : [...new Set(tops)];
}

function localOptions(
  { plan }: Setup,
  folder: string,
  kind: Kind,
  include: readonly string[],
): JsonObject {
  const manifest = readManifest(plan.disk, folder);
  const emits = kind === "node" || kind === "library";
  return {
    ...(emits && !include.includes("src") && { rootDir: "." }),
    ...(kind === "migrate" && usesBundler(manifest) && { module: "Preserve" }),
    ...(kind !== "react" && usesReact(manifest) && { jsx: "react-jsx" }),
    ...(kind === "library" && installedAt(folder, "@types/node") && { types: ["node"] }),
    ...(!emits && kind !== "migrate" && installedAt(folder, "vite") && { types: ["vite/client"] }),
  };
}
