import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute } from "node:path";
import type { Flag } from "@typerung/plugin/baseline/level-zero";
import { CannotRun } from "../exit.ts";
import { isJsonObject, parseJsonObject } from "../files/json-edit.ts";
import { shown } from "../output/wording.ts";
import { absolute, nearestWith, realPath } from "../paths.ts";
import { readManifest } from "../project/packages.ts";
import { installedAt } from "../tools/installed.ts";
import type { Plan } from "./plan.ts";

/** An option's value, and the file that sets it. */
interface Setting {
  readonly value: unknown;
  readonly source: string;
}

/** A tsconfig with all that it extends. It is read without the compiler, which may have no API. */
export interface Tsconfig {
  readonly path: string;
  /** The files that it is made of, the weakest first and itself last. */
  readonly chain: readonly string[];
  readonly options: ReadonlyMap<string, Setting>;
  /** The Typerung preset in the chain, and the options that it asks for. */
  readonly preset: { name: string; options: ReadonlyMap<string, Setting> } | undefined;
  readonly files: readonly string[] | undefined;
  readonly include: readonly string[] | undefined;
  readonly exclude: readonly string[] | undefined;
  readonly references: readonly string[];
}

const PRESET = /^@?typerung\/tsconfig\//;
const FOLDER_OPTIONS = ["outDir", "rootDir", "declarationDir"];
const CONFIG_DIR = "${configDir}";

/** Reads a tsconfig as the plan leaves it. A broken one stops the run. */
export function readTsconfig(plan: Plan, path: string): Tsconfig {
  return readLayer(plan, path, []);
}

function readLayer(plan: Plan, path: string, heirs: readonly string[]): Tsconfig {
  if (heirs.includes(path)) throw new CannotRun(`${shown(path)} extends itself.`);
  const text = plan.textOf(path);
  if (text === undefined) throw new CannotRun(`cannot read ${shown(path)}: there is no such file.`);
  const json = parseJsonObject(path, text);
  const toPath = (route: string): string =>
    route.startsWith(CONFIG_DIR)
      ? absolute(dirname(heirs[0] ?? path), `./${route.slice(CONFIG_DIR.length)}`)
      : absolute(dirname(path), route);

  const bases = stringsIn([json["extends"]].flat()).map((name) => {
    const base = readLayer(plan, resolveBase(plan, path, name), [...heirs, path]);
    return PRESET.test(name) ? { ...base, preset: { name, options: base.options } } : base;
  });
  const options = new Map(bases.flatMap((base) => [...base.options]));
  const own = json["compilerOptions"];
  for (const [name, value] of Object.entries(isJsonObject(own) ? own : {})) {
    const isFolder = FOLDER_OPTIONS.includes(name) && typeof value === "string";
    options.set(name, { value: isFolder ? toPath(value) : value, source: path });
  }
  const paths = (field: "files" | "include" | "exclude"): readonly string[] | undefined =>
    Array.isArray(json[field])
      ? stringsIn(json[field]).map(toPath)
      : bases.findLast((base) => base[field])?.[field];
  const references = [json["references"]].flat().filter(isJsonObject);
  return {
    path,
    chain: [...bases.flatMap((base) => base.chain), path],
    options,
    preset: bases.findLast((base) => base.preset)?.preset,
    files: paths("files"),
    include: paths("include"),
    exclude: paths("exclude"),
    references: stringsIn(references.map((reference) => reference["path"]))
      .map(toPath)
      .map((each) => (each.endsWith(".json") ? each : `${each}/tsconfig.json`)),
  };
}

function stringsIn(values: readonly unknown[]): string[] {
  return values.filter((value) => typeof value === "string");
}

function resolveBase(plan: Plan, heir: string, name: string): string {
  const isRoute = /^\.\.?\//.test(name) || isAbsolute(name);
  const route = absolute(dirname(heir), name);
  const found = (isRoute ? [route, `${route}.json`] : inPackage(plan, heir, name)).find(
    (path) => plan.draft.has(path) || statSync(path, { throwIfNoEntry: false })?.isFile(),
  );
  if (found) return isRoute ? found : realPath(found);
  throw new CannotRun(
    `${shown(heir)} extends "${name}", which is not there. Install or generate it first.`,
  );
}

/** The files that a name such as `@tsconfig/node20` can mean. */
function inPackage(plan: Plan, heir: string, name: string): string[] {
  const packageName = packageNameIn(name);
  const manifest = installedAt(dirname(heir), packageName)?.manifest;
  // A generated folder in node_modules may have no package.json.
  const above = nearestWith([`node_modules/${packageName}`], dirname(heir));
  const home = manifest ? dirname(manifest) : above && `${above}/node_modules/${packageName}`;
  if (home === undefined) return [];
  const path = absolute(home + name.slice(packageName.length));
  const entry = name === packageName ? readManifest(plan.disk, path)?.["tsconfig"] : undefined;
  const plain = [
    path,
    `${path}.json`,
    absolute(path, typeof entry === "string" ? entry : "tsconfig.json"),
  ];
  try {
    const exported = absolute(createRequire(heir).resolve(name));
    return exported.endsWith(".json") ? [exported] : plain;
  } catch {
    return plain;
  }
}

/** `@scope/name` in `@scope/name/part`. */
export function packageNameIn(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

export function isOn(config: Tsconfig, flag: Flag, isStrictByDefault: boolean): boolean {
  return (config.options.get(flag)?.value ?? (flag === "strict" && isStrictByDefault)) === true;
}
