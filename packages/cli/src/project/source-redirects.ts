import { posix } from "node:path";
import { tsPath } from "@typerung/analysis/base";
import type { SourceResolver } from "@typerung/analysis/project";
import type ts from "typescript";

type Resolution = ts.ResolvedModuleWithFailedLookupLocations;

/** Resolves one import: under the program's options, or under others. */
type Resolve = (options?: ts.CompilerOptions) => Resolution;

/**
 * The sources that stand in for workspace packages in one program. A package's build shows neither
 * a change that is still in memory nor, before the first build, anything at all.
 */
export class SourceRedirects {
  readonly #resolver: SourceResolver;
  readonly #paths = new Set<string>();

  constructor(resolver: SourceResolver) {
    this.#resolver = resolver;
  }

  get isUsed(): boolean {
    return this.#paths.size > 0;
  }

  /** Whether a file is one that `tsc` would know only by its declarations. */
  has(path: string): boolean {
    return this.#paths.has(path);
  }

  resolve(importer: string, specifier: string, resolve: Resolve): Resolution {
    const resolver = this.#resolver;
    // A package's imports mean what its own tsconfig says.
    const own = this.has(importer) ? resolver.optionsAt(tsPath.dirname(importer)) : [];
    const found = own.map(resolve).find(({ resolvedModule }) => resolvedModule) ?? resolve();
    const { resolvedFileName: path, originalPath: link } = (found.resolvedModule ?? {}) as Linked;
    if (path?.includes("/node_modules/")) return found;

    const isSource = path !== undefined && SOURCE.test(path);
    if (isSource && this.has(importer)) this.#paths.add(path);
    if (isSource) return found;
    const [source, another] =
      path === undefined
        ? resolver.sourcesOf(importer, specifier)
        : [resolver.sourceOfOutput(path)];
    const home = source !== undefined && resolver.packageOf(source);
    if (!home || another || !SOURCE.test(source) || home === resolver.packageOf(importer))
      return found;
    this.#paths.add(source);
    const resolvedModule: ts.ResolvedModuleFull & Linked = {
      resolvedFileName: source,
      extension: posix.extname(source),
      isExternalLibraryImport: true,
    };
    // A declaration file can name a package's types only by the way that leads to it.
    if (path && link?.endsWith(path.slice(home.length)))
      resolvedModule.originalPath =
        link.slice(0, home.length - path.length) + source.slice(home.length);
    return { resolvedModule };
  }
}

/** The compiler notes the path through a link beside the real one. */
interface Linked {
  resolvedFileName?: string;
  originalPath?: string;
}

const SOURCE = /(?<!\.d)\.(?:[cm]?ts|tsx)$/;
