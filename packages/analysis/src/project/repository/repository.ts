import ts from "typescript";
import { cachedBriefly, cachedPer, stampOf } from "../../base/index.ts";
import { excessOfSize, skim } from "../file-limits.ts";
import { type Import, importsIn } from "./imports.ts";
import { repositoryRootOf } from "./manifests.ts";
import { SourceResolver } from "./resolve.ts";

/** The source files around a project as they are on disk, whichever tsconfig lists them. */
export interface Repository {
  readonly paths: readonly string[];
  readonly resolver: SourceResolver;
  /** Reads a file when it is first asked for. */
  readonly read: (path: string) => StoredFile;
}

export interface StoredFile {
  readonly words: Pick<ReadonlySet<string>, "has">;
  readonly imports: readonly (Import & { readonly sources: readonly string[] })[];
}

const SOURCES = [".ts", ".tsx", ".mts", ".cts", ".vue", ".svelte", ".astro"];

interface Listing extends Repository {
  /** Changes when a file comes or goes, or a manifest or a tsconfig is saved. */
  readonly layout: string;
  readonly stamps: ReadonlyMap<string, string | undefined>;
  readonly files: ReadonlyMap<string, StoredFile>;
}

export function repositoryAround(folder: string): Repository {
  return listingOf(rootOf(folder));
}

const rootOf = cachedBriefly(repositoryRootOf);

const listingOf = cachedBriefly((root: string, last: Listing | undefined): Listing => {
  // The pattern leaves out node_modules and dot folders.
  const all = ts.sys.readDirectory(root, [...SOURCES, ".json"], ["**/dist"], ["**/*"]);
  const data = all.filter((path) => /\/(?:package|tsconfig[^/]*)\.json$/.test(path));
  const paths = all.filter((path) => !/\.(?:json|d\.[cm]?ts)$/.test(path));
  const layout = [...paths, ...data.map((path) => `${path} ${stampOf(path)?.version}`)].join("\n");
  const kept = last?.layout === layout ? last : undefined;
  const isCurrent = ([path]: readonly [string, unknown]): boolean =>
    kept?.stamps.get(path) === stampOf(path)?.version;
  const files = new Map([...(kept?.files ?? [])].filter(isCurrent));
  if (kept?.files.size === files.size) return kept;

  const stamps = new Map(kept?.stamps);
  const resolver = kept?.resolver ?? new SourceResolver(paths, data);
  const read = (path: string): StoredFile => {
    const known = files.get(path);
    if (known) return known;
    stamps.set(path, stampOf(path)?.version);
    const { words, imports } = contentOf(path);
    const file = {
      words,
      imports: imports.map((each) => ({
        ...each,
        sources: resolver.sourcesOf(path, each.specifier),
      })),
    };
    files.set(path, file);
    return file;
  };
  return { paths, resolver, read, layout, stamps, files };
});

/** A file past the limits may spell any word, and take anything from what it imports. */
function contentOf(path: string): Pick<StoredFile, "words"> & { imports: readonly Import[] } {
  const text = excessOfSize(path) ? undefined : (ts.sys.readFile(path) ?? "");
  const imports = text === undefined ? undefined : importsIn(path, text);
  if (imports) return { words: new Set(text?.match(/[\p{ID_Continue}$]+/gu)), imports };
  return {
    words: { has: () => true },
    imports: skim(path).specifiers.map((specifier) => ({ specifier, takes: "all" })),
  };
}

/** All that a rule may learn of a repository. The cache of `typerung check` watches each part. */
export interface RepositoryView extends Pick<Repository, "paths" | "read"> {
  readonly resolver: Pick<SourceResolver, "packageOf">;
}

let viewAround: (folder: string) => RepositoryView = repositoryAround;

/** Runs rules on another view of each repository. A program keeps the view that it first got. */
export function viewingRepositories<Result>(view: typeof viewAround, work: () => Result): Result {
  const outer = viewAround;
  viewAround = view;
  try {
    return work();
  } finally {
    viewAround = outer;
  }
}

/** The repository of a program's tsconfig. */
export const repositoryOf = cachedPer((program: ts.Program): RepositoryView | undefined => {
  const config = program.getCompilerOptions()["configFilePath"];
  return typeof config === "string" ? viewAround(config.replace(/\/[^/]*$/, "")) : undefined;
});
