import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { absolute, foldersUpFrom, isWithin } from "../paths.ts";
import { dependenciesOf, readManifest } from "../project/packages.ts";
import { FLAT, LEGACY } from "../tools/eslint-config.ts";
import { installedAt } from "../tools/installed.ts";
import { nearestFile } from "../tools/linter-config.ts";
import { OXLINT_CONFIGS } from "../tools/oxlint-config.ts";
import { isAtLeast } from "../tools/project-tools.ts";
import { newConfigPath } from "./eslint/new-config.ts";
import type { Setup } from "./setup.ts";
import type { Tsconfigs } from "./tsconfig/find-tsconfigs.ts";

const BIOME = ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];

const OLDEST = { eslint: "9.22", oxlint: "1.50", typescript: "5.5" } as const satisfies Record<
  string,
  string
>;

/** Where the rules will run. A config in these lists may be one to create. */
export interface Linters {
  readonly eslint: readonly string[];
  readonly oxlint: readonly string[];
  /** Why no linter can run them, for each project that needs `typerung check` instead. */
  readonly reasons: readonly string[];
}

type Choice = { readonly [Key in keyof Linters]?: string };

/** Gives each project one of the linters that it has, at the version that it has. */
export function chooseLinters(setup: Setup, { projects }: Tsconfigs): Linters {
  const homes = projects.length > 0 ? projects.map(({ path }) => dirname(path)) : [setup.plan.root];
  const choices = homes.map((home) => choiceFor(setup, home));
  const all = (key: keyof Linters): string[] => [
    ...new Set(choices.flatMap((choice) => choice[key] ?? [])),
  ];
  return { eslint: all("eslint"), oxlint: all("oxlint"), reasons: all("reasons") };
}

function choiceFor(setup: Setup, home: string): Choice {
  const { plan } = setup;
  const hasBiome = firstOf(BIOME, packagesAbove(home)) ?? userOf(setup, "@biomejs/biome", home);
  const oxlint = oxlintChoice(setup, home);
  const eslint = eslintChoice(setup, home, !hasBiome && !oxlint);
  const isChosen = oxlint?.oxlint && /typerung\/oxlint/.test(plan.textOf(oxlint.oxlint) ?? "");
  // ESLint comes first, since its parser shares one program among all typed rules.
  const choices = (isChosen ? [oxlint] : [eslint, oxlint]).filter((each) => each !== undefined);
  return (
    choices.find(({ reasons }) => !reasons) ??
    choices[0] ?? {
      reasons: hasBiome
        ? "Biome cannot run the rules."
        : "There is no linter. For fix on save, install ESLint or oxlint and run init again.",
    }
  );
}

function eslintChoice(setup: Setup, home: string, mayCreate: boolean): Choice | undefined {
  const { plan, layout } = setup;
  const flat = nearestFile(FLAT, home);
  // A new flat config at the root would switch off each legacy one below it.
  const hasLegacy = [...packagesAbove(home), ...(mayCreate ? layout.packages : [])].some(
    (folder) => firstOf(LEGACY, [folder]) ?? readManifest(plan.disk, folder)?.["eslintConfig"],
  );
  const isUsed = userOf(setup, "eslint", home) ?? installedAt(home, "eslint");
  // A config that outlived its ESLint is no reason to bring that back beside another linter.
  if (!isUsed && !(flat && mayCreate)) return undefined;
  if (!flat && hasLegacy) {
    return { reasons: "The plugin needs a flat ESLint config, and this one is an eslintrc." };
  }
  const path = flat ?? (mayCreate && userOf(setup, "eslint", plan.root) && newConfigPath(setup));
  if (!path) return undefined;
  const reasons = tooOld("eslint", dirname(path)) ?? tooOld("typescript", dirname(path));
  return reasons ? { reasons } : { eslint: path };
}

function oxlintChoice(setup: Setup, home: string): Choice | undefined {
  const user = userOf(setup, "oxlint", home);
  const found = nearestFile(OXLINT_CONFIGS, home);
  if (!user && !(found && installedAt(home, "oxlint"))) return undefined;
  const folder = user && isWithin(setup.plan.root, user) ? user : setup.plan.root;
  const path = found ?? absolute(folder, ".oxlintrc.json");
  const reasons = tooOld("oxlint", dirname(path));
  return reasons ? { reasons } : { oxlint: path };
}

function tooOld(name: keyof typeof OLDEST, folder: string): string | undefined {
  const tool = installedAt(folder, name);
  return tool && !isAtLeast(tool, OLDEST[name])
    ? `The plugin needs ${name} ${OLDEST[name]} or later, and this is ${tool.version}.`
    : undefined;
}

/** The nearest package that depends on a tool. One that another package brought along is not in use. */
function userOf({ plan }: Setup, name: string, home: string): string | undefined {
  return packagesAbove(home).find((folder) =>
    dependenciesOf(readManifest(plan.disk, folder)).includes(name),
  );
}

/** A config in any other folder, such as the home folder, is a personal default. */
function packagesAbove(home: string): string[] {
  return foldersUpFrom(home).filter((folder) => existsSync(absolute(folder, "package.json")));
}

function firstOf(names: readonly string[], folders: readonly string[]): string | undefined {
  return folders
    .flatMap((folder) => names.map((name) => absolute(folder, name)))
    .find((path) => existsSync(path));
}
