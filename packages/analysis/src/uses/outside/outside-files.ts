import type ts from "typescript";
import { append, cachedPer, cachedWithin } from "../../base/index.ts";
import { readsWholeTypes } from "../../libraries/index.ts";
import {
  componentsOf,
  isProjectFile,
  manifestIn,
  projectFiles,
  repositoryOf,
  type RepositoryView,
  type StoredFile,
} from "../../project/index.ts";

export interface OutsideFile extends StoredFile {
  readonly path: string;
  /** Its place among the repository's paths. */
  readonly rank: number;
}

/** The files of the repository that are not a program's own. */
export interface OutsideFiles {
  /** Those that may import one of the program's, in the repository's order. */
  readonly importers: readonly OutsideFile[];
  readonly spell: (word: string) => boolean;
  /** Whether one of them, or its package, depends on a tool that reads whole types. */
  readonly haveTool: () => boolean;
}

/** Shared by all programs of a workspace, so that none goes through every file again. */
interface Index {
  /** The files that have been every program's own so far, with their ranks. */
  readonly unread: Map<string, number>;
  readonly files: OutsideFile[];
  /** By the imported path in lower case, since some disks ignore case. */
  readonly importers: Map<string, OutsideFile[]>;
  readonly spellers: Map<string, Search>;
  readonly toolUsers: Search;
}

/** The matches among the first `searched` files of an index. */
interface Search {
  searched: number;
  readonly found: OutsideFile[];
}

const indexOf = cachedPer(({ paths }: RepositoryView): Index => ({
  unread: new Map(paths.map((path, rank) => [path, rank])),
  files: [],
  importers: new Map(),
  spellers: new Map(),
  toolUsers: { searched: 0, found: [] },
}));

export function ownFileAt(program: ts.Program, path: string): ts.SourceFile | undefined {
  const file = program.getSourceFile(path);
  return file && isProjectFile(program, file) ? file : undefined;
}

export const outsideFilesOf = cachedPer((program: ts.Program): OutsideFiles => {
  const repository = repositoryOf(program);
  if (!repository) return { importers: [], spell: () => false, haveTool: () => false };
  const components = new Set(componentsOf(program).map(({ path }) => path));
  const isOutside = ({ path }: { readonly path: string }): boolean =>
    !ownFileAt(program, path) && !components.has(path);

  const index = indexOf(repository);
  for (const [path, rank] of index.unread) {
    if (isOutside({ path })) add(index, { path, rank, ...repository.read(path) });
  }
  const some = (search: Search, matches: (file: OutsideFile) => boolean): boolean => {
    if (search.found.some(isOutside)) return true;
    while (search.searched < index.files.length) {
      const file = index.files[search.searched++];
      if (!file || !matches(file)) continue;
      search.found.push(file);
      if (isOutside(file)) return true;
    }
    return false;
  };
  const importers = projectFiles(program)
    .flatMap(pathsOf)
    .flatMap((path) => index.importers.get(path.toLowerCase()) ?? []);
  return {
    importers: [...new Set(importers)].filter(isOutside).sort((a, b) => a.rank - b.rank),
    spell(word) {
      const search = index.spellers.get(word) ?? { searched: 0, found: [] };
      index.spellers.set(word, search);
      return some(search, ({ words }) => words.has(word));
    },
    haveTool: () => some(index.toolUsers, (file) => usesTool(repository, file)),
  };
});

function add({ unread, files, importers }: Index, file: OutsideFile): void {
  unread.delete(file.path);
  files.push(file);
  for (const source of file.imports.flatMap(({ sources }) => sources)) {
    append(importers, source.toLowerCase(), file);
  }
}

/** A referenced project's declaration file also answers to the path of its source. */
function pathsOf(file: ts.SourceFile): string[] {
  return [file.fileName, (file as { path?: string }).path ?? file.fileName];
}

function usesTool(repository: RepositoryView, { path, imports }: OutsideFile): boolean {
  if (imports.some(({ specifier }) => readsWholeTypes(specifier))) return true;
  const home = repository.resolver.packageOf(path);
  return home !== undefined && listsTool(repository, home);
}

const listsTool = cachedWithin((_: RepositoryView, home: string): boolean => {
  const manifest = manifestIn(home);
  return ["dependencies", "devDependencies"]
    .flatMap((key) => Object.keys(manifest?.[key] ?? {}))
    .some(readsWholeTypes);
});
