import { fileURLToPath } from "node:url";
import ts from "typescript";
import { recent } from "./recent.ts";

/** File contents by path, relative to the project's folder. */
export type Files = Readonly<Record<string, string>>;

/** Compiler options as tsconfig.json spells them. */
export type CompilerOptions = Readonly<Record<string, unknown>>;

/** A project that exists only in memory. */
export interface Project {
  readonly files: Files;
  readonly compilerOptions?: CompilerOptions | undefined;
  /** A folder on disk, with a closing slash, that has the project's tsconfig.json and holds its files. */
  readonly folder?: string;
}

/** No such folder exists. It lies in this package so that imports find its dependencies. */
export const PROJECT_ROOT = fileURLToPath(new URL("../project/", import.meta.url)).replaceAll(
  "\\",
  "/",
);

const DEFAULT_OPTIONS: CompilerOptions = {
  strict: true,
  target: "es2022",
  lib: ["es2022"],
  module: "preserve",
  moduleResolution: "bundler",
  jsx: "preserve",
  types: [],
  skipLibCheck: true,
};

/** The DOM's declarations take longer to bind than a whole test case takes to check. */
const AMBIENT: Files = {
  "ambient.d.ts": `interface Console { log(...data: unknown[]): void; warn(...data: unknown[]): void; error(...data: unknown[]): void }
declare var console: Console;`,
};

const diskFiles = new Map<string, ts.SourceFile | undefined>();
const recentPrograms = recent<ts.Program>(12);
const recentFiles = recent<ts.SourceFile>(24);
const isOnDisk = new Map<string, boolean>();

function askOnce(path: string, exists: (path: string) => boolean): boolean {
  const answer = isOnDisk.get(path) ?? exists(path);
  isOnDisk.set(path, answer);
  return answer;
}

/** Compiles a project. Libraries on disk are parsed once for all projects. */
export function programOf(project: Project): ts.Program {
  const key = JSON.stringify([
    project.folder,
    project.compilerOptions,
    Object.entries(project.files).sort(),
  ]);
  return recentPrograms(key, () => createProgram(project));
}

/** One of the project's files, as its program parsed it. */
export function sourceFileOf(program: ts.Program, path: string): ts.SourceFile {
  const file = program.getSourceFile(path);
  if (!file) throw new Error(`The project has no file ${path}.`);
  return file;
}

/** As in an editor, the programs of one project share their options. */
const recentOptions = recent<ts.CompilerOptions>(12);

function parseOptions(compilerOptions: CompilerOptions | undefined): ts.CompilerOptions {
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    { ...DEFAULT_OPTIONS, ...compilerOptions },
    PROJECT_ROOT,
  );
  if (errors[0]) throw new Error(ts.flattenDiagnosticMessageText(errors[0].messageText, "\n"));
  return options;
}

function createProgram({ files, compilerOptions, folder }: Project): ts.Program {
  const root = folder ?? PROJECT_ROOT;
  const options = recentOptions(JSON.stringify([folder, compilerOptions]), () => ({
    ...parseOptions(compilerOptions),
    ...(folder !== undefined && { configFilePath: `${folder}tsconfig.json` }),
  }));
  const texts = new Map(
    Object.entries({ ...AMBIENT, ...files }).map(([path, text]) => [
      root + path,
      text.replace(/^\uFEFF/, ""),
    ]),
  );
  const paths = [...texts.keys()];
  const disk = ts.createCompilerHost(options, true);
  const host: ts.CompilerHost = {
    ...disk,
    getCurrentDirectory: () => root,
    fileExists: (path) => texts.has(path) || askOnce(path, (file) => disk.fileExists(file)),
    readFile: (path) => texts.get(path) ?? disk.readFile(path),
    directoryExists: (folder) =>
      paths.some((path) => path.startsWith(folder)) ||
      askOnce(`${folder}/`, (each) => ts.sys.directoryExists(each)),
    getSourceFile(path, language) {
      const text = texts.get(path);
      if (text !== undefined) {
        // As in an editor, a file that has not changed keeps its tree, and all that is cached on it.
        const format = typeof language === "object" ? language.impliedNodeFormat : undefined;
        const key = JSON.stringify([path, format, compilerOptions]) + text;
        return recentFiles(key, () => ts.createSourceFile(path, text, language, true));
      }
      if (!diskFiles.has(path)) diskFiles.set(path, disk.getSourceFile(path, language));
      return diskFiles.get(path);
    },
  };
  const rootNames = paths.filter((path) => !path.endsWith(".json"));
  const program = ts.createProgram({ rootNames, options, host });
  // Binding happens with the first checker, and analysis relies on it.
  program.getTypeChecker();
  return program;
}
