import { dirname } from "node:path";
import { stampOf } from "@typerung/analysis/base";
import ts from "typescript";
import { isSaved } from "./disk.ts";
import { wasLintedAt } from "./lint-history.ts";

/** A change on disk that a program has not seen. */
export interface DiskChange {
  readonly path: string;
  /** Whether a file only has new text. Any other change can alter what imports resolve to. */
  readonly isEdit: boolean;
}

/** The compiler holds only the script of a Vue or Svelte file. */
const READ_AS_IT_IS = /\.(?:[cm]?[jt]sx?|json)$/i;

/** The state on disk that a parsed file, or a project's options, was last found to match. */
const matched = new WeakMap<ts.SourceFile | ts.CompilerOptions, string>();

/** The tsconfig that a program was loaded from. One without it is not a picture of the disk. */
export function configPathOf(program: ts.Program): string | undefined {
  const path = program.getCompilerOptions()["configFilePath"];
  return typeof path === "string" ? path : undefined;
}

export function readConfig(configPath: string): ts.ParsedCommandLine | undefined {
  return ts.getParsedCommandLineOfConfigFile(configPath, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: () => undefined,
  });
}

/** What has changed on disk since the program was read from there. */
export function diskChanges(program: ts.Program): DiskChange[] {
  const configPath = configPathOf(program);
  if (configPath === undefined) return [];
  const sources = program
    .getSourceFiles()
    .filter((file) => READ_AS_IT_IS.test(file.fileName))
    .filter((file) => !program.isSourceFileDefaultLibrary(file))
    .flatMap((file) => changeTo(file) ?? []);
  const setup = changedSetup(program, configPath).map((path) => ({ path, isEdit: false }));
  return [...sources, ...setup];
}

function changeTo(file: ts.SourceFile): DiskChange | undefined {
  const path = file.fileName;
  const stamp = stampOf(path);
  const before = matched.get(file);
  // A file that was never there is a virtual one, which another parser supplies.
  if (!stamp) return before === undefined ? undefined : { path, isEdit: false };
  const isUntouched = before === undefined ? !stamp.isRecent : before === stamp.version;
  if (!isUntouched && !wasLintedAt(path, stamp) && !isSaved(path, file.text)) {
    return { path, isEdit: true };
  }
  matched.set(file, stamp.version);
  return undefined;
}

/** The tsconfig if the project's settings have changed, or else the files that are new to it. */
function changedSetup(program: ts.Program, configPath: string): string[] {
  const config = readConfig(configPath);
  const nearest = (name: string): string | undefined =>
    ts.findConfigFile(dirname(configPath), (path) => ts.sys.fileExists(path), name);
  const manifest = nearest("package.json");
  // pnpm leaves the files of a replaced version where they were.
  const installed = nearest("node_modules/.pnpm/lock.yaml");
  const settings = JSON.stringify([
    config?.options,
    config?.raw,
    manifest && ts.sys.readFile(manifest),
    installed && stampOf(installed),
  ]);
  const options = program.getCompilerOptions();
  if (!matched.has(options)) matched.set(options, settings);
  if (matched.get(options) !== settings) return [configPath];

  const roots = new Set(program.getRootFileNames());
  return (config?.fileNames ?? []).filter(
    (path) => !roots.has(path) && !program.getSourceFile(path) && stampOf(path)?.isRecent,
  );
}
