import { dirname } from "node:path";
import { cachedPer } from "@typerung/analysis/base";
import {
  isComponentFile,
  isProjectFile,
  repositoryFiles,
  type SourceResolver,
} from "@typerung/analysis/project";
import ts from "typescript";
import type { Disk, Draft } from "../files/disk.ts";
import { absolute, foldersUpFrom, isWithin } from "../paths.ts";
import { componentNamed } from "./component-paths.ts";
import { compilerText } from "./compiler-text.ts";
import { Lookups } from "./lookups.ts";
import { ParsedFiles } from "./parsed-files.ts";
import { SourceRedirects } from "./source-redirects.ts";
import type { Project } from "./tsconfig.ts";

const redirectsOf = new WeakMap<ts.Program, SourceRedirects>();

/** The components to compile beside a project's other files. */
export interface Components {
  readonly paths: readonly string[];
  /** Whether an import of one resolves, as in the framework's checker. In ESLint it does not. */
  readonly areImported: boolean;
}

const keyOfOptions = cachedPer((options: ts.CompilerOptions) => JSON.stringify(options));

/** Builds programs from the disk and a draft, and parses each text once. */
export class Compiler {
  readonly disk: Disk;
  readonly #resolver: SourceResolver | undefined;
  readonly #parsed: ParsedFiles;
  readonly #lookups = new Lookups();
  readonly #registry = ts.createDocumentRegistry();

  /** With a `resolver`, workspace packages are read from their sources, whatever they have built. */
  constructor(disk: Disk, resolver?: SourceResolver, parsed: ParsedFiles = new ParsedFiles()) {
    this.#parsed = parsed;
    this.disk = disk;
    this.#resolver = resolver;
  }

  /** The project's program with the draft laid over it, and `overrides` over its options. */
  compile(
    project: Project,
    draft: Draft,
    overrides: ts.CompilerOptions = {},
    components?: Components,
  ): ts.Program {
    const program = this.load(project, draft, overrides, components);
    // Binding happens with the first checker, and analysis relies on it.
    program.getTypeChecker();
    return program;
  }

  /** Frees what only this project needed. To compile it again is slower, and gives the same. */
  release(project: Project): void {
    this.#parsed.release(project);
    this.#lookups.release(project.configPath);
  }

  /** Where memory is short, frees a project that is done, or whose turn is still far off. */
  makeRoom(project: Project, state: "done" | "waiting"): void {
    if (!this.#parsed.isCrowded) return;
    if (state === "done") this.release(project);
    else this.#parsed.setAside(project);
  }

  /** The same program as `compile` gives, with no checker yet. */
  load(
    project: Project,
    draft: Draft,
    overrides: ts.CompilerOptions = {},
    components?: Components,
  ): ts.Program {
    const { config } = project;
    const options = {
      ...config.options,
      noCheck: false,
      ...overrides,
      ...(components && { allowNonTsExtensions: true }),
    };
    const created = [...draft.keys()].filter((path) => !this.disk.read(path));
    const redirects = this.#resolver && new SourceRedirects(this.#resolver);
    const program = ts.createProgram({
      rootNames: [
        ...config.fileNames.filter((fileName) => !isComponentFile({ fileName })),
        ...created.filter((path) => wouldInclude(project, path)),
        ...(components?.paths ?? []),
      ],
      options,
      projectReferences: config.projectReferences ?? [],
      host: this.#host(project, options, draft, created, redirects, components),
    });
    if (redirects) redirectsOf.set(program, redirects);
    return program;
  }

  #host(
    project: Project,
    options: ts.CompilerOptions,
    draft: Draft,
    created: readonly string[],
    redirects: SourceRedirects | undefined,
    components: Components | undefined,
  ): ts.CompilerHost {
    const base = ts.createCompilerHost(options, true);
    // A program keeps its own resolutions, so packages with different `paths` can share a file.
    const settings = this.#registry.getKeyForCompilationSettings({
      ...options,
      pathsBasePath: undefined,
    });
    const { fileExists, directoryExists, realpath } = this.#lookups;
    const newFolders = new Set(created.flatMap((path) => foldersUpFrom(absolute(path, ".."))));
    const readFile = (path: string): string | undefined => compilerText(this.disk, draft, path);
    const resolutionsFor = this.#lookups.resolutionsWith(created);
    const resolutions = resolutionsFor(project.configPath, options);
    const host: ts.CompilerHost &
      Pick<ts.WatchCompilerHost<never>, "useSourceOfProjectReferenceRedirect"> = {
      ...base,
      readFile,
      fileExists: (path) => draft.has(path) || fileExists(path),
      directoryExists: (folder) =>
        directoryExists(folder) || (newFolders.size > 0 && newFolders.has(absolute(folder))),
      realpath,
      getSourceFile: (path, language) => {
        const excess = draft.has(path) ? undefined : this.#parsed.excessOf(path);
        const text = excess ? undefined : readFile(path);
        if (!excess && text === undefined) return undefined;
        return this.#parsed.get(path, text, { project, language, settings });
      },
      getModuleResolutionCache: () => resolutions,
      resolveModuleNameLiterals: (literals, importer, redirect, compilerOptions, file) =>
        literals.map((literal) => {
          const resolve = (
            other?: ts.CompilerOptions,
          ): ts.ResolvedModuleWithFailedLookupLocations =>
            ts.resolveModuleName(
              literal.text,
              importer,
              other ?? compilerOptions,
              host,
              other ? resolutionsFor(keyOfOptions(other), other) : resolutions,
              other ? undefined : redirect,
              ts.getModeForUsageLocation(
                file,
                literal,
                other ?? redirect?.commandLine.options ?? compilerOptions,
              ),
            );
          const found = redirects?.resolve(importer, literal.text, resolve) ?? resolve();
          if (found.resolvedModule || !components?.areImported) return found;
          const path = componentNamed(literal.text, importer, compilerOptions);
          return path === undefined || path.includes("/node_modules/")
            ? found
            : { resolvedModule: { resolvedFileName: path, extension: ts.Extension.Ts } };
        }),
      // As in an editor: a referenced project is read from its source, not its last build.
      useSourceOfProjectReferenceRedirect: () => true,
    };
    return host;
  }
}

/** Whether the project's `include` reaches a source file that does not exist yet. */
export function wouldInclude({ config }: Project, path: string): boolean {
  if (!/\.[cm]?tsx?$/.test(path)) return false;
  return Object.entries(config.wildcardDirectories ?? {}).some(([folder, flags]) =>
    flags & ts.WatchDirectoryFlags.Recursive ? isWithin(folder, path) : dirname(path) === folder,
  );
}

/** The files of a program whose errors `tsc` would print and the user could mend. */
export function checkedFiles(program: ts.Program): ts.SourceFile[] {
  const redirects = redirectsOf.get(program);
  return [...repositoryFiles(program)].filter(
    (file) =>
      isProjectFile(program, file) || (!file.isDeclarationFile && !redirects?.has(file.fileName)),
  );
}

/** Whether a program reads a package from its sources, where `tsc` would read its build. */
export function hasRedirects(program: ts.Program): boolean {
  return redirectsOf.get(program)?.isUsed ?? false;
}
