import ts from "typescript";

/** Enough to go back and forth between a state and trials that add files to it. */
const LAYOUTS_KEPT = 3;

/** What the compiler has found on the disk. Most packages of a workspace look in the same places. */
export class Lookups {
  readonly fileExists = remembered((path) => ts.sys.fileExists(path));
  readonly directoryExists = remembered((path) => ts.sys.directoryExists(path));
  readonly realpath = remembered((path) => ts.sys.realpath?.(path) ?? path);
  readonly #manifests = ts
    .createModuleResolutionCache(process.cwd(), (path) => path)
    .getPackageJsonInfoCache();
  readonly #layouts = new Map<string, Map<string, ts.ModuleResolutionCache>>();

  /** Gives out caches of resolved imports by key. A new file can change what one resolves to. */
  resolutionsWith(
    created: readonly string[],
  ): (key: string, options: ts.CompilerOptions) => ts.ModuleResolutionCache {
    const layout = created.join("\n");
    const caches = this.#layouts.get(layout) ?? new Map<string, ts.ModuleResolutionCache>();
    this.#layouts.delete(layout);
    this.#layouts.set(layout, caches);
    for (const old of [...this.#layouts.keys()].slice(0, -LAYOUTS_KEPT)) this.#layouts.delete(old);
    return (key, options) => {
      const cache =
        caches.get(key) ??
        ts.createModuleResolutionCache(process.cwd(), (path) => path, options, this.#manifests);
      caches.set(key, cache);
      return cache;
    };
  }

  release(key: string): void {
    for (const caches of this.#layouts.values()) caches.delete(key);
  }
}

function remembered<Answer>(ask: (path: string) => Answer): (path: string) => Answer {
  const answers = new Map<string, Answer>();
  return (path) => {
    const answer = answers.get(path) ?? ask(path);
    answers.set(path, answer);
    return answer;
  };
}
