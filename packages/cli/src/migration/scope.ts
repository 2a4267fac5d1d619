import { existsSync } from "node:fs";
import ts from "typescript";
import { CannotRun } from "../exit.ts";
import { absolute, isWithin, realPath } from "../paths.ts";
import { type Protection, protectionOf } from "../files/protection.ts";
import { placeAt } from "../output/places.ts";
import { shown } from "../output/wording.ts";
import type { Workspace } from "../project/dependants.ts";
import { unignored } from "../project/gitignore.ts";
import { type FileConfig, type LintConfig, readLintConfig } from "../project/lint-config.ts";
import { pathsByProject } from "../project/own-files.ts";
import type { Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import { frozenBySkipped } from "./frozen.ts";
import type { FixRequest } from "./request.ts";

/** Which files a run may change. */
export interface Scope {
  /** Each file that may change, and the one project that plans its changes. */
  readonly owners: ReadonlyMap<string, Project>;
  readonly lintConfig: LintConfig;
  /** Why each file that was asked for, but has a fault, is left alone. */
  readonly faults: readonly string[];
  /** The files that no change may touch, since a file past the limits has a stake in them. */
  readonly frozen: ReadonlySet<string>;
}

export async function readScope(
  snapshot: Snapshot,
  { root, projects, dependents }: Workspace,
  request: FixRequest,
): Promise<Scope> {
  const wanted = request.paths.map((path) => absolute(request.cwd, path));
  const isWanted = (path: string): boolean =>
    wanted.length === 0 || wanted.some((each) => isWithin(realPath(each), realPath(path)));
  const owners = new Map<string, Project>();
  const lintConfig = new Map<string, FileConfig>();
  const { faults, frozen } = frozenBySkipped(snapshot, [...projects, ...dependents]);
  const byProject = pathsByProject(snapshot, projects);
  checkWanted(wanted, [...byProject.values()].flat());

  for (const [project, paths] of byProject) {
    for (const [path, config] of await readLintConfig(project, unignored(project.folder, paths))) {
      lintConfig.set(path, config);
      if (!isWanted(path) || frozen.has(path)) continue;
      const protection =
        protectionOf(snapshot.compiler.disk, root, path) ?? syntaxFault(snapshot, project, path);
      if (!protection) owners.set(path, project);
      else if (protection.isFault) faults.push(`Left ${shown(path)} alone: ${protection.reason}.`);
    }
  }
  return { owners, lintConfig, faults, frozen };
}

function checkWanted(wanted: readonly string[], paths: readonly string[]): void {
  for (const each of wanted) {
    if (!existsSync(each)) throw new CannotRun(`${shown(each)} does not exist.`);
    const target = realPath(each);
    if (!paths.some((path) => isWithin(target, realPath(path)))) {
      throw new CannotRun(`${shown(each)} is not part of the project. Name its tsconfig with -p.`);
    }
  }
}

function syntaxFault(snapshot: Snapshot, project: Project, path: string): Protection | undefined {
  if (snapshot.parses({ project }, path)) return undefined;
  const program = snapshot.program({ project });
  const file = program.getSourceFile(path);
  if (!file) return { reason: "the tsconfig lists it, but it does not exist", isFault: true };
  const [error] = program.getSyntacticDiagnostics(file);
  if (!error) return undefined;
  const message = ts.flattenDiagnosticMessageText(error.messageText, " ").replace(/\.$/, "");
  return { reason: `syntax error at ${placeAt(file, error.start)}, ${message}`, isFault: true };
}
