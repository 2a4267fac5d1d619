import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { CannotRun } from "../exit.ts";
import { redirect } from "./redirect.ts";

/** An installed package. */
export interface Tool {
  readonly version: string;
  /** Its package.json, from where the package can be imported by its own name. */
  readonly manifest: string;
}

export const SIDE_BY_SIDE_PACKAGES = [
  "typescript@npm:@typescript/typescript6@6",
  "@typescript/native@npm:typescript@7",
] as const;

/** The copy of a package that a project would load. `project` is the value of `-p`. */
function projectTool(name: string, project: string | undefined): Tool | undefined {
  const named = resolve(project ?? ".");
  const folder = named.endsWith(".json") ? dirname(named) : named;
  return toolFrom(join(folder, "package.json"), name);
}

/** The copy of a package that was installed for the CLI. */
function ownTool(name: string): Tool | undefined {
  return toolFrom(import.meta.url, name);
}

/** TypeScript 7 is a native program, without the API that typed linting is built on. */
export function hasCompilerApi({ version }: Tool): boolean {
  return Number.parseInt(version) < 7;
}

/**
 * Makes every later import of TypeScript and ESLint load the project's own copies, also where the
 * CLI is installed elsewhere. So nothing that imports them may be loaded before this is called.
 *
 * A command that only reads can pass `orOwn`, to use the CLI's copy where the project's is unfit.
 */
export function useProjectTools(project: string | undefined, { orOwn = false } = {}): void {
  const pick = (name: string, isFit: (tool: Tool) => boolean): Tool | undefined => {
    const copies = [projectTool(name, project), ownTool(name)].filter((tool) => tool !== undefined);
    return (orOwn ? copies.find(isFit) : undefined) ?? copies[0];
  };
  const typescript = pick("typescript", (tool) => hasCompilerApi(tool) && isAtLeast(tool, "5.5"));
  if (!typescript) throw new CannotRun("TypeScript is not installed: npm i -D typescript@6");
  if (!hasCompilerApi(typescript)) {
    throw new CannotRun(
      `TypeScript ${typescript.version} has no compiler API. Install version 6 beside it; \`tsc\` stays as it is:\n  npm i -D ${SIDE_BY_SIDE_PACKAGES.join(" ")}`,
    );
  }
  if (!isAtLeast(typescript, "5.5")) {
    throw new CannotRun(`TypeScript 5.5 or later is needed; this is ${typescript.version}.`);
  }
  const eslint = pick("eslint", (tool) => isAtLeast(tool, "9"));
  if (!eslint) throw new CannotRun("ESLint is not installed: npm i -D eslint");
  if (!isAtLeast(eslint, "9")) {
    throw new CannotRun(`ESLint 9 or later is needed; this is ${eslint.version}.`);
  }
  redirect(foreignEntries({ typescript, eslint }));
}

export function isAtLeast({ version }: Tool, lowest: string): boolean {
  return version.localeCompare(lowest, "en", { numeric: true }) >= 0;
}

function toolFrom(importer: string, name: string): Tool | undefined {
  // Global folders come last in these paths, and a project's tools are never there.
  const manifest = createRequire(importer)
    .resolve.paths(name)
    ?.filter((folder) => folder.endsWith("node_modules"))
    .map((folder) => join(folder, name, "package.json"))
    .find((path) => existsSync(path));
  if (!manifest) return undefined;
  const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version?: unknown };
  return typeof version === "string" ? { version, manifest } : undefined;
}

/** The entry file of each tool that the CLI would not load by itself. */
function foreignEntries(tools: Readonly<Record<string, Tool>>): Map<string, string> {
  const entries = new Map<string, string>();
  for (const [name, tool] of Object.entries(tools)) {
    const own = ownTool(name);
    const entry = createRequire(tool.manifest).resolve(name);
    if (!own || createRequire(own.manifest).resolve(name) !== entry) entries.set(name, entry);
  }
  return entries;
}
