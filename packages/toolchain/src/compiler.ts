import type ts from "typescript";
import { readAsProjectDoes } from "./dialects.ts";
import { installedAt, isAtLeast, load, OWN_FOLDER, type Tool } from "./installed.ts";
import { showPnpPackages } from "./pnp-system.ts";
import { hasCompilerApi, pluginFolders, projectParser } from "./project-parser.ts";
import { vendored } from "./vendor.ts";

export type TypeScript = typeof ts;

/** The build adds this hook to our copy, so that it sees every tsconfig, whoever reads it. */
interface HookedSystem extends ts.System {
  onConfigParsed?: (config: ts.ParsedCommandLine, folder: string) => void;
}

let projectFolder: string | undefined;
let found: { readonly tool: Tool | undefined } | undefined;
let chosen: TypeScript | undefined;

/** Whether the rules can run on a copy of TypeScript. */
export function fitsRules(typescript: Pick<Tool, "version">): boolean {
  return hasCompilerApi(typescript) && isAtLeast(typescript, "5.5");
}

/** Names the project whose TypeScript is wanted. It counts only before the compiler first loads. */
export function useCompilerOf(folder: string): void {
  projectFolder = folder;
  found = undefined;
}

/**
 * The project's TypeScript where the rules can run on it, or else our own. In the bundles, this is
 * what `import ts from "typescript"` gives.
 */
export function chosenCompiler(): TypeScript {
  if (chosen) return chosen;
  const wanted = projectCompiler();
  chosen = wanted && fitsRules(wanted) ? (load(wanted) as TypeScript) : ownCompiler();
  if (process.versions["pnp"]) showPnpPackages(chosen.sys);
  return chosen;
}

/**
 * The project's TypeScript, of any version. Where no project is named, the parser's copy comes
 * first: the rules must read its programs.
 */
export function projectCompiler(): Tool | undefined {
  found ??= { tool: findCompiler() };
  return found.tool;
}

function findCompiler(): Tool | undefined {
  const firstIn = (folders: readonly string[]): Tool | undefined =>
    folders.map((folder) => installedAt(folder, "typescript")).find(Boolean);
  if (projectFolder !== undefined) return firstIn([projectFolder, OWN_FOLDER]);
  return projectParser()?.typescript ?? firstIn(pluginFolders());
}

function ownCompiler(): TypeScript {
  const own = vendored("typescript/typescript.cjs") as TypeScript;
  (own.sys as HookedSystem).onConfigParsed = (config, folder) =>
    readAsProjectDoes(own, config, installedAt(folder, "typescript") ?? projectCompiler());
  return own;
}
