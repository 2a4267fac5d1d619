import { realpathSync } from "node:fs";
import { cachedPer } from "@typerung/analysis/base";
import { repositoryFiles } from "@typerung/analysis/project";
import { isAtLeast, type Tool } from "@typerung/toolchain/installed";
import {
  nativeCompilerAt,
  type NativeDiagnostic,
  type NativeProgram,
} from "@typerung/toolchain/native";
import { type NativeProject, NativeSession } from "@typerung/toolchain/native-session";
import ts from "typescript";
import { CannotRun, causeOf } from "../exit.ts";
import { shown } from "../output/wording.ts";
import type { Build } from "./build.ts";
import { hasRedirects } from "./compiler.ts";
import type { Diagnostic } from "./false-errors.ts";
import { skippedIn } from "./stand-ins.ts";
import type { Project } from "./tsconfig.ts";

interface Native {
  readonly tool: Tool;
  readonly session: NativeSession;
}

/** An unknown option or value, and one that was removed. `tsc` then checks nothing. */
const REJECTED_OPTION = new Set([5023, 5025, 5102, 5108, 6046]);

/** The tsconfig that holds a build's files and flags exists only in memory, beside the real one. */
const SUFFIX = ".typerung.json";

/** By the package's real path. One that would not start is there as `undefined`. */
const sessions = new Map<string, NativeSession | undefined>();

const keyOf = cachedPer<ts.Program, symbol>(() => Symbol());
const pathsIn = cachedPer((program: NativeProgram) => new Set(program.getSourceFileNames()));

const pathsRead = new WeakMap<ts.Program, ReadonlySet<string>>();

/** The files that TypeScript 7 has read for a program. A package may offer it other types than us. */
export function nativePathsOf(program: ts.Program): ReadonlySet<string> {
  return pathsRead.get(program) ?? new Set();
}

/** The version of the compiler whose errors some builds have. If they differ, the newest. */
export function newestCompilerOf(builds: readonly Build[]): string {
  return builds
    .flatMap(({ project, isClassic }) => (isClassic ? [] : (nativeOf(project)?.tool.version ?? [])))
    .reduce((newest, version) => (isAtLeast({ version }, newest) ? version : newest), ts.version);
}

/**
 * What the project's TypeScript 7 reports in a file, given the texts that `program` holds. It has
 * nothing to say of components, stand-ins and redirected imports, which only our host provides.
 */
export function nativeErrors(
  program: ts.Program,
  build: Build,
  path: string,
): Diagnostic[] | undefined {
  const { project, isClassic, withComponents } = build;
  const native = isClassic || withComponents ? undefined : nativeOf(project);
  if (!native || hasRedirects(program) || skippedIn(program).length > 0) return undefined;
  const { declaration, composite } = program.getCompilerOptions();
  try {
    const theirs = native.session.program(keyOf(program), () => mirrorOf(program, build));
    pathsRead.set(program, pathsIn(theirs));
    if (!pathsIn(theirs).has(path)) return undefined;
    return [
      ...theirs.getSyntacticDiagnostics(path),
      ...theirs.getSemanticDiagnostics(path),
      ...(declaration || composite ? theirs.getDeclarationDiagnostics(path) : []),
    ].map((error) => ({
      code: error.code,
      start: error.pos,
      length: error.end - error.pos,
      messageText: linesOf(error).join("\n").replaceAll(SUFFIX, ""),
    }));
  } catch (error) {
    const cause = causeOf(error).split("\n", 1).join("");
    throw new CannotRun(`TypeScript ${native.tool.version} failed on ${shown(path)}: ${cause}`);
  }
}

/** A project's TypeScript 7, if it has one that starts and takes its tsconfig. */
const nativeOf = cachedPer((project: Project): Native | undefined => {
  const tool = nativeCompilerAt(project.folder);
  if (!tool) return undefined;
  const home = realpathSync(tool.manifest);
  try {
    const session = sessions.has(home) ? sessions.get(home) : new NativeSession(tool);
    sessions.set(home, session);
    const empty = session?.program(Symbol(), () => extending(project, { files: [] }, []));
    if (!session || !empty) return undefined;
    const faults = [...empty.getConfigFileParsingDiagnostics(), ...empty.getProgramDiagnostics()];
    return faults.some(({ code }) => REJECTED_OPTION.has(code)) ? undefined : { tool, session };
  } catch {
    sessions.set(home, undefined);
    return undefined;
  }
});

function mirrorOf(program: ts.Program, { project, overrides }: Build): NativeProject {
  const config = {
    compilerOptions: { noCheck: false, ...overrides },
    files: program.getRootFileNames(),
    references: program.getProjectReferences()?.map(({ path }) => ({ path })),
  };
  return extending(project, config, repositoryFiles(program));
}

/** Version 7 reads the tsconfig itself, since it has options and defaults that ours lacks. */
function extending(
  { configPath, texts }: Project,
  config: object,
  files: Iterable<ts.SourceFile>,
): NativeProject {
  const own = configPath + SUFFIX;
  return {
    configPath: own,
    texts: new Map([
      ...texts,
      ...Array.from(files, ({ fileName, text }) => [fileName, text] as const),
      [own, JSON.stringify({ extends: configPath, include: [], ...config })],
    ]),
  };
}

function linesOf({ text, messageChain = [] }: NativeDiagnostic): string[] {
  return [text, ...messageChain.flatMap(linesOf).map((line) => `  ${line}`)];
}
