import { dirname, extname } from "node:path";
import { absolute, isWithin, realPath } from "../../paths.ts";
import { dependenciesOf, readManifest } from "../../project/packages.ts";
import type { Problem } from "../compile/compilations.ts";
import { fixedPartOf } from "../globs.ts";
import { installedAt } from "../../tools/installed.ts";
import { packageOf } from "../layout.ts";
import type { Setup } from "../setup.ts";
import { includePatterns } from "./inputs.ts";
import { packageNameIn, type Tsconfig } from "../read-tsconfig.ts";

/** A module, a types package or the JSX runtime was not found. */
const NOT_FOUND = new Set([2307, 2688, 2792, 2875, 2882]);

/** The code of a project that its framework checks and `tsc` does not, such as ".vue files". */
export function uncheckedCodeIn({ plan, layout }: Setup, config: Tsconfig): string | undefined {
  if (plan.disk.read(absolute(packageOf(layout, config.path), "angular.json"))) {
    return "Angular's templates";
  }
  const folders = includePatterns(config).map(fixedPartOf);
  const component = layout.files.find(
    (file) => /\.(?:vue|svelte|astro)$/.test(file) && folders.some((each) => isWithin(each, file)),
  );
  return component && `${extname(component)} files`;
}

/** A dependency that is not installed or not built. All of its types are `any`, which hides errors. */
export function missingDependency(
  { plan, layout }: Setup,
  config: Tsconfig,
  problems: readonly Problem[],
): string | undefined {
  const declared = [layout.root, packageOf(layout, config.path)].flatMap((folder) =>
    dependenciesOf(readManifest(plan.disk, folder)),
  );
  const isMissing = (name: string): boolean => {
    const tool = installedAt(dirname(config.path), name);
    return !tool || !realPath(tool.manifest).includes("/node_modules/");
  };
  return problems
    .filter(({ code }) => NOT_FOUND.has(code))
    .map(({ message }) => packageNameIn(/'([^']*)'/.exec(message)?.[1] ?? ""))
    .flatMap((name) => [name.replace(/^node:.*/, "@types/node"), `@types/${name}`])
    .find((name) => declared.includes(name) && isMissing(name));
}

/** Whether other projects here compile against the declarations that this one emits. */
export function sharesDeclarations(
  { plan, layout }: Setup,
  config: Tsconfig,
  all: readonly Tsconfig[],
): boolean {
  const isSet = (name: string): boolean => config.options.get(name)?.value === true;
  if (isSet("noEmit") || !(isSet("declaration") || isSet("composite"))) return false;
  const name = readManifest(plan.disk, packageOf(layout, config.path))?.name ?? "";
  return (
    all.some((other) => other.references.includes(config.path) && other.files?.length !== 0) ||
    layout.packages.some((folder) => dependenciesOf(readManifest(plan.disk, folder)).includes(name))
  );
}
