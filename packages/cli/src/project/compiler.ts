import { dirname } from "node:path";
import {
  excessOfSize,
  isComponentFile,
  isProjectFile,
  parseWithinLimits,
  repositoryFiles,
  type SourceResolver,
} from "@typerung/analysis/project";
import ts from "typescript";
import type { Disk, Draft } from "../files/disk.ts";
import { isWithin } from "../paths.ts";
import { componentNamed } from "./component-paths.ts";
import { parseComponent } from "./component-view.ts";
import { compilerText } from "./compiler-text.ts";
import { SourceRedirects } from "./source-redirects.ts";
import { standInFor } from "./stand-ins.ts";
import type { Project } from "./tsconfig.ts";

/** Enough to go back and forth between a state and a trial of it. */
const VERSIONS_KEPT = 3;

const redirectsOf = new WeakMap<ts.Program, SourceRedirects>();

/** The components to compile beside a project's other files. */
export interface Components {
  readonly paths: readonly string[];
  /** Whether an import of one resolves, as in the framework's checker. In ESLint it does not. */
  readonly areImported: boolean;
}

interface Version {
  /** A file that is too large is never read. */
  readonly text: string | undefined;
  readonly file: ts.SourceFile;
}

/** Builds programs from the disk and a draft, and parses each text once. */
export class Compiler {
  readonly disk: Disk;
  readonly #resolver: SourceResolver | undefined;
  readonly #parsed = new Map<string, Version[]>();
  readonly #excesses = new Map<string, string | undefined>();
  readonly #registry = ts.createDocumentRegistry();
  readonly #resolutions = new Map<string, ts.ModuleResolutionCache>();

  /** With a `resolver`, workspace packages are read from their sources, whatever they have built. */
  constructor(disk: Disk, resolver?: SourceResolver) {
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
    // Binding happens with the first checker, and analysis relies on it.
    program.getTypeChecker();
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
    const settings = this.#registry.getKeyForCompilationSettings(options);
    const readFile = (path: string): string | undefined => compilerText(this.disk, draft, path);
    // A new file can change what an import resolves to.
    const resolutions = this.#resolutionCache([project.configPath, ...created].join("\n"), options);
    const host: ts.CompilerHost &
      Pick<ts.WatchCompilerHost<never>, "useSourceOfProjectReferenceRedirect"> = {
      ...base,
      readFile,
      fileExists: (path) => draft.has(path) || base.fileExists(path),
      directoryExists: (folder) =>
        ts.sys.directoryExists(folder) || created.some((path) => isWithin(folder, dirname(path))),
      getSourceFile: (path, language) => {
        const excess = draft.has(path) ? undefined : this.#excessOf(path);
        const text = excess ? undefined : readFile(path);
        if (!excess && text === undefined) return undefined;
        return this.#parse(path, text, language, settings);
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
              other
                ? this.#resolutionCache([JSON.stringify(other), ...created].join("\n"), other)
                : resolutions,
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

  #resolutionCache(key: string, options: ts.CompilerOptions): ts.ModuleResolutionCache {
    const cache =
      this.#resolutions.get(key) ??
      ts.createModuleResolutionCache(process.cwd(), (path) => path, options);
    this.#resolutions.set(key, cache);
    return cache;
  }

  #parse(
    path: string,
    text: string | undefined,
    language: ts.ScriptTarget | ts.CreateSourceFileOptions,
    settings: string,
  ): ts.SourceFile {
    // No option changes how a dependency's declarations parse, and they are most of each program.
    const isShared = /\/node_modules\/.*\.d\.[cm]?ts$/.test(path);
    const format = typeof language === "object" ? language.impliedNodeFormat : "";
    const key = `${path}\n${isShared ? "" : settings}\n${format}`;
    const versions = this.#parsed.get(key) ?? [];
    const version = versions.find((each) => each.text === text) ?? {
      text,
      file: this.#parseAnew(path, text, language),
    };
    const others = versions.filter((each) => each !== version);
    this.#parsed.set(key, [version, ...others].slice(0, VERSIONS_KEPT));
    return version.file;
  }

  #parseAnew(
    path: string,
    text: string | undefined,
    language: ts.ScriptTarget | ts.CreateSourceFileOptions,
  ): ts.SourceFile {
    const parse = isComponentFile({ fileName: path }) ? parseComponent : parseWithinLimits;
    const file = text === undefined ? (this.#excessOf(path) ?? "") : parse(path, text, language);
    return typeof file === "string" ? standInFor(path, file, language) : file;
  }

  #excessOf(path: string): string | undefined {
    if (!this.#excesses.has(path)) this.#excesses.set(path, excessOfSize(path));
    return this.#excesses.get(path);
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
