import { installedAt, isAtLeast, load, type Tool } from "./installed.ts";

/** The second is the alias under which version 7 is installed beside version 6. */
const NAMES = ["typescript", "@typescript/native"];

/** Offsets count UTF-16 units, as in earlier versions. */
export interface NativeDiagnostic {
  readonly pos: number;
  readonly end: number;
  readonly code: number;
  readonly text: string;
  readonly messageChain?: readonly NativeDiagnostic[] | undefined;
}

/** What we use of a program of version 7. It is the same in 7.0 and 7.1. */
export interface NativeProgram {
  getSourceFileNames(): readonly string[];
  getConfigFileParsingDiagnostics(): readonly NativeDiagnostic[];
  getProgramDiagnostics(): readonly NativeDiagnostic[];
  getSyntacticDiagnostics(path: string): readonly NativeDiagnostic[];
  getSemanticDiagnostics(path: string): readonly NativeDiagnostic[];
  getDeclarationDiagnostics(path: string): readonly NativeDiagnostic[];
}

/** One state of the compiler's process, which later changes leave as it is. */
export interface NativeSnapshot {
  programOf(configPath: string): NativeProgram | undefined;
  dispose(): void;
}

/** How a snapshot differs from the one before. */
export interface NativeChanges {
  readonly openProjects: readonly string[];
  readonly closeProjects: readonly string[];
  readonly files: Readonly<Record<"changed" | "created" | "deleted", readonly string[]>>;
}

/** Files that the compiler sees in place of the disk's. */
export interface NativeOverlay {
  textOf(path: string): string | undefined;
  hasFolder(path: string): boolean;
}

type ProjectFinder = (configPath: string) => { readonly program: NativeProgram } | undefined;

interface Snapshot71 {
  getConfiguredProject: ProjectFinder;
  update(changes: object): Snapshot71;
  dispose(): void;
}

interface Api71 {
  createSnapshot(changes: object): Snapshot71;
}

interface Api70 {
  updateSnapshot(changes: object): { getProject: ProjectFinder; dispose(): void };
}

type ApiModule<Api> = { readonly API: new (options: object) => Api };

/** A folder's TypeScript 7. That is a native program, which cannot read Plug'n'Play's zip files. */
export function nativeCompilerAt(folder: string): Tool | undefined {
  if (process.versions["pnp"]) return undefined;
  return NAMES.map((name) => installedAt(folder, name)).find(
    (tool) => tool && isAtLeast(tool, "7"),
  );
}

/**
 * Starts the compiler's process, which ends with ours, and returns the way to its next snapshot.
 * The latest one must not be disposed of. It throws where the package has no API that we know.
 */
export function startNative(
  tool: Tool,
  overlay: NativeOverlay,
): (changes: NativeChanges) => NativeSnapshot {
  return (isAtLeast(tool, "7.1") ? start71 : start70)(tool, overlay);
}

function start71(tool: Tool, overlay: NativeOverlay): ReturnType<typeof startNative> {
  const { API } = load(tool, "typescript/sync") as ApiModule<Api71>;
  const { serverFS } = load(tool, "typescript/fs") as {
    serverFS: Record<"useOS" | "error", symbol>;
  };
  const { useOS, error } = serverFS;
  const api = new API({
    fs: {
      ...callbacksFor(overlay, useOS),
      getAccessibleEntries: useOS,
      realpath: useOS,
      stat: useOS,
      writeFile: error,
      removeFile: error,
    },
  });
  let latest: Snapshot71 | undefined;
  return ({ files, ...projects }) => {
    const snapshot =
      latest?.update({ ...projects, fileNotifications: files, ensurePrograms: true }) ??
      api.createSnapshot(projects);
    latest = snapshot;
    return {
      programOf: (path) => snapshot.getConfiguredProject(path)?.program,
      dispose: () => snapshot.dispose(),
    };
  };
}

function start70(tool: Tool, overlay: NativeOverlay): ReturnType<typeof startNative> {
  const { API } = load(tool, "typescript/unstable/sync") as ApiModule<Api70>;
  const api = new API({ fs: callbacksFor(overlay, undefined) });
  return ({ files, ...projects }) => {
    const snapshot = api.updateSnapshot({ ...projects, fileChanges: files });
    return {
      programOf: (path) => snapshot.getProject(path)?.program,
      dispose: () => snapshot.dispose(),
    };
  };
}

/** `askDisk` is the answer that leaves a question to the real file system. */
function callbacksFor(overlay: NativeOverlay, askDisk: symbol | undefined): object {
  return {
    readFile: (path: string) => overlay.textOf(path) ?? askDisk,
    fileExists: (path: string) => overlay.textOf(path) !== undefined || askDisk,
    directoryExists: (path: string) => overlay.hasFolder(path) || askDisk,
  };
}
