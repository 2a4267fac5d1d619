import { dirname } from "node:path";
import ts from "typescript";
import { CannotRun } from "../exit.ts";
import type { Disk, Draft } from "../files/disk.ts";
import { placeAt } from "../output/places.ts";
import { shown } from "../output/wording.ts";
import { compilerText } from "./compiler-text.ts";

/** One tsconfig file, with everything that it extends. */
export interface Project {
  readonly configPath: string;
  readonly folder: string;
  readonly config: ts.ParsedCommandLine;
  /** The files that it was read from, which may differ from the disk's. */
  readonly texts: Draft;
}

/** A tsconfig that only holds references, or whose code is yet to come, has no files. */
const NO_INPUTS = new Set([18002, 18003]);

/** Reads a tsconfig, as a draft would leave it. A broken one stops the run. */
export function readProject(disk: Disk, configPath: string, draft?: Draft): Project {
  const texts = new Map<string, string>();
  const readFile = (path: string): string | undefined => {
    const text = compilerText(disk, draft, path);
    if (text !== undefined) texts.set(path, text);
    return text;
  };
  const fail = (diagnostic: ts.Diagnostic): never => {
    const { file, start, messageText } = diagnostic;
    const place = file && start !== undefined ? placeAt(file, start) : shown(configPath);
    throw new CannotRun(`${place}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
  };
  const config = ts.getParsedCommandLineOfConfigFile(configPath, undefined, {
    ...ts.sys,
    readFile,
    fileExists: (path) => draft?.has(path) === true || ts.sys.fileExists(path),
    onUnRecoverableConfigFileDiagnostic: fail,
  });
  if (!config) throw new CannotRun(`cannot read ${shown(configPath)}.`);
  const broken = ts
    .getConfigFileParsingDiagnostics(config)
    .find(({ code }) => !NO_INPUTS.has(code));
  if (broken) fail(broken);
  return { configPath, folder: dirname(configPath), config, texts };
}

/** The projects of these tsconfig files and of all that they reference, each after its references. */
export function withReferences(disk: Disk, configPaths: readonly string[]): Project[] {
  const seen = new Set<string>();
  const visit = (configPath: string): Project[] => {
    if (seen.has(configPath)) return [];
    seen.add(configPath);
    const project = readProject(disk, configPath);
    const references = project.config.projectReferences ?? [];
    return [...references.map(ts.resolveProjectReferencePath).flatMap(visit), project];
  };
  return configPaths.flatMap(visit);
}
