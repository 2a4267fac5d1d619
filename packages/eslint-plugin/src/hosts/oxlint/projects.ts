import { posix, relative } from "node:path";
import ts from "typescript";
import { readConfig } from "../../freshness/disk-changes.ts";
import { Project } from "./project.ts";

/** A tsconfig whose options cannot be known. The message names it and the cause. */
export class BrokenConfig extends Error {}

/** Beside errors of syntax: a base that is missing, unreadable or extends itself. */
const UNREADABLE = new Set([5083, 6053, 18000]);
const LAST_SYNTAX_ERROR = 1999;

const projects = new Map<string, Project>();

/**
 * The projects that may hold a file, the likeliest first. As in an editor, the search starts at the
 * nearest tsconfig.json, takes in what that references, and then goes on upwards. With `isLive`, each
 * is first compared with the disk.
 */
export function* projectsFor(path: string, isLive: boolean): Generator<Project> {
  const seen = new Set<string>();
  const lists = ({ config }: Project): boolean => config.fileNames.includes(path);
  const isAbove = (configPath: string): boolean => path.startsWith(`${posix.dirname(configPath)}/`);
  const withReferences = (configPath: string): (readonly [string, Project])[] => {
    if (seen.has(configPath) || !ts.sys.fileExists(configPath)) return [];
    seen.add(configPath);
    const project = projectAt(configPath, isLive);
    const references = (project.config.projectReferences ?? []).map(ts.resolveProjectReferencePath);
    // A file that both list is compiled with the options of the referenced one.
    const rivals = lists(project) ? references.filter(isAbove) : references;
    return [...rivals.flatMap(withReferences), [configPath, project]];
  };
  for (let folder = path; folder.includes("/");) {
    folder = folder.slice(0, folder.lastIndexOf("/"));
    const family = withReferences(`${folder}/tsconfig.json`);
    for (const [, project] of family) if (lists(project)) yield project;
    // Only compiling shows what a project imports, which is too much to do for a whole workspace.
    for (const [configPath, project] of family) if (isAbove(configPath)) yield project;
  }
}

/** Has every project read a file from the disk again. */
export function forgetText(path: string): void {
  for (const project of projects.values()) project.forget(path);
}

function projectAt(configPath: string, isLive: boolean): Project {
  const known = projects.get(configPath);
  if (known && !isLive) return known;
  const config = soundConfig(configPath);
  known?.refresh(config);
  const project = known ?? new Project(config);
  projects.set(configPath, project);
  return project;
}

/** An option that the compiler does not know is no fault: the project's own may be newer. */
function soundConfig(configPath: string): ts.ParsedCommandLine {
  const config = readConfig(configPath);
  const fault = (config ? ts.getConfigFileParsingDiagnostics(config) : []).find(
    ({ code }) => code <= LAST_SYNTAX_ERROR || UNREADABLE.has(code),
  );
  if (config && !fault) return config;
  const { file, start, messageText = "It cannot be read." } = fault ?? {};
  const line = file && start !== undefined && file.getLineAndCharacterOfPosition(start).line + 1;
  const place = relative(".", file?.fileName ?? configPath) + (line ? `:${line}` : "");
  throw new BrokenConfig(`${place}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
}
