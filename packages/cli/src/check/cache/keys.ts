import { readdirSync, readFileSync } from "node:fs";
import { inspect } from "node:util";
import { projectCompiler } from "@typerung/toolchain/compiler";
import { installedAt, OWN_FOLDER } from "@typerung/toolchain/installed";
import ts from "typescript";
import manifest from "../../../package.json" with { type: "json" };
import { absolute } from "../../paths.ts";
import { listedComponents } from "../../project/component-paths.ts";
import type { LintConfig } from "../../project/lint-config.ts";
import { newestCompilerOf } from "../../project/native-errors.ts";
import type { Job } from "../job.ts";
import { digestOf } from "./digest.ts";

/** The code that runs. Two installs from git can have one version number, so the bundle counts too. */
export function toolsKey(): string {
  const bundle = readdirSync(OWN_FOLDER)
    .filter((name) => name.endsWith(".js"))
    .map((name) => readFileSync(absolute(OWN_FOLDER, name)));
  const libraries = Object.keys(manifest.dependencies).map((name) => installedAt(OWN_FOLDER, name));
  const versions = [manifest.version, process.version, ts.version, projectCompiler(), libraries];
  return digestOf(JSON.stringify(versions), ...bundle);
}

/** What a package's programs are made from, before any of their files is read. */
export function buildsKey({ projects, ledger }: Job): string {
  const described = projects.map((project) => {
    const { options, fileNames, projectReferences } = project.config;
    const compiler = installedAt(project.folder, "typescript");
    // TypeScript 7 reads the tsconfig itself, and has options that `options` lacks.
    const native = [newestCompilerOf([{ project, isClassic: ledger.isClassic }]), ...project.texts];
    return [options, fileNames, projectReferences, listedComponents(project), compiler, native];
  });
  return digestOf(JSON.stringify([ledger.flags, described]));
}

export function baselineKey({ ledger }: Job): string {
  return digestOf(JSON.stringify(ledger.stored ?? null));
}

const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };

/** A config is code, which may read anything. So each run loads it, and this stands for its answers. */
export function lintKey(config: LintConfig): string {
  // Other plugins' settings can hold whole programs, and no rule reads more of them than their names.
  const described = [...config].map(([path, { settings, ...rest }]) =>
    inspect([path, rest, Object.keys(settings), settings["typerung"]], WHOLE),
  );
  return digestOf(...described);
}
