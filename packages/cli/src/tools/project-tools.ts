import { existsSync, readFileSync } from "node:fs";
import Module, { createRequire, register } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { CannotRun } from "../exit.ts";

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
  redirect({ typescript, eslint });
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

/** Node.js 20 has one hook for `import`, and none but this private method for `require`. */
interface CommonJsLoader {
  _resolveFilename: (request: string, ...rest: unknown[]) => string;
}

function redirect(tools: Readonly<Record<string, Tool>>): void {
  const entries = new Map<string, string>();
  for (const [name, tool] of Object.entries(tools)) {
    const own = ownTool(name);
    const entry = createRequire(tool.manifest).resolve(name);
    if (!own || createRequire(own.manifest).resolve(name) !== entry) entries.set(name, entry);
  }
  if (entries.size === 0) return;

  const loader = Module as unknown as CommonJsLoader;
  const resolveFilename = loader._resolveFilename.bind(Module);
  loader._resolveFilename = (request, ...rest) =>
    entries.get(request) ?? resolveFilename(request, ...rest);

  const urls = [...entries].map(([name, entry]) => [name, pathToFileURL(entry).href]);
  const hooks = `const urls = new Map(${JSON.stringify(urls)});
export const resolve = (specifier, context, next) => next(urls.get(specifier) ?? specifier, context);`;
  register(`data:text/javascript,${encodeURIComponent(hooks)}`);
}
