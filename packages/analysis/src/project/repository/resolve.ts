import { posix } from "node:path";
import ts from "typescript";
import { foldersUpFrom, tsPath } from "../../base/index.ts";
import { type Manifest, manifestIn, substitutions, targetsOf } from "./manifests.ts";

/** Finds the source files that an import leads to, with no install, build or compiler run. */
export class SourceResolver {
  readonly #byStem = new Map<string, string>();
  readonly #packages = new Map<string, { folder: string; manifest: Manifest }>();
  readonly #homes = new Set<string>();
  readonly #configs: readonly string[];
  readonly #options = new Map<string, readonly ts.CompilerOptions[]>();

  /** Takes the paths of a repository's sources, and of its JSON files. */
  constructor(sources: readonly string[], data: readonly string[]) {
    for (const path of sources) this.#byStem.set(stemOf(path), path);
    for (const path of data.filter((each) => each.endsWith("/package.json"))) {
      const folder = tsPath.dirname(path);
      const manifest = manifestIn(folder) ?? {};
      this.#homes.add(folder);
      if (typeof manifest["name"] === "string")
        this.#packages.set(manifest["name"], { folder, manifest });
    }
    this.#configs = data.filter((path) => /\/tsconfig[^/]*\.json$/.test(path));
  }

  /** The tsconfig files that may list a file, the nearest first. */
  configsAbove(path: string): string[] {
    return foldersUpFrom(tsPath.dirname(path)).flatMap((folder) => this.#configsIn(folder));
  }

  /** The files that an import may mean. Of a package whose layout is not understood, all. */
  sourcesOf(importer: string, specifier: string): string[] {
    const folder = tsPath.dirname(importer);
    const places = specifier.startsWith(".")
      ? [tsPath.join(folder, specifier)]
      : this.optionsAt(folder).flatMap((options) => aliasesOf(specifier, options, folder));
    const found = places.flatMap((place) => this.#at(place) ?? this.sourceOfOutput(place) ?? []);
    if (found.length > 0) return found;
    const entry = this.entryOf(specifier);
    const home = this.#packages.get(packageName(specifier))?.folder;
    if (entry !== undefined || home === undefined) return entry === undefined ? [] : [entry];
    const isAsset = /\.(?:json|s?css|svg|png)$/.test(specifier);
    return isAsset ? [] : [...this.#byStem.values()].filter((path) => path.startsWith(`${home}/`));
  }

  /** The source behind a name such as `@shop/core/parcels`, if a package of the repository has it. */
  entryOf(specifier: string): string | undefined {
    const name = packageName(specifier);
    const { folder, manifest } = this.#packages.get(name) ?? {};
    if (folder === undefined || !manifest) return undefined;
    return targetsOf(manifest, `.${specifier.slice(name.length)}`)
      .map((target) => this.#sourceIn(folder, posix.normalize(target)))
      .find(Boolean);
  }

  /** The source that a package's built file, such as `dist/esm/a.d.ts`, is made from. */
  sourceOfOutput(path: string): string | undefined {
    const folder = this.packageOf(path);
    const within = folder === undefined ? "" : path.slice(folder.length + 1);
    const isOutput = /^(?:build|dist|esm?|cjs|lib|out|types)(?:\/|$)/.test(within);
    return folder !== undefined && isOutput ? this.#sourceIn(folder, within) : undefined;
  }

  /** The folder of the innermost package that holds a file. */
  packageOf(path: string): string | undefined {
    return foldersUpFrom(tsPath.dirname(path)).find((folder) => this.#homes.has(folder));
  }

  /** The options of each tsconfig in the nearest folder that has one. */
  optionsAt(folder: string): readonly ts.CompilerOptions[] {
    const known = this.#options.get(folder);
    if (known) return known;
    const own = this.#configsIn(folder).map(optionsOf);
    const parent = tsPath.dirname(folder);
    const options = own.length > 0 || parent === folder ? own : this.optionsAt(parent);
    this.#options.set(folder, options);
    return options;
  }

  /** A build keeps the end of each path, under folders of its own. */
  #sourceIn(folder: string, target: string): string | undefined {
    const parts = target.split("/");
    const tails = [0, 1, 2].map((dropped) => parts.slice(dropped).join("/"));
    return tails
      .filter((tail, dropped) => tail !== "" || dropped === 1)
      .flatMap((tail) => ["", "src", "source", "lib"].map((top) => tsPath.join(folder, top, tail)))
      .map((place) => this.#at(place))
      .find(Boolean);
  }

  #at(place: string): string | undefined {
    const stem = stemOf(place.replace(/\/$/, ""));
    return this.#byStem.get(stem) ?? this.#byStem.get(`${stem}/index`);
  }

  #configsIn(folder: string): string[] {
    return this.#configs.filter((path) => tsPath.dirname(path) === folder);
  }
}

function stemOf(path: string): string {
  return path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "");
}

function packageName(specifier: string): string {
  return /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
}

function optionsOf(configPath: string): ts.CompilerOptions {
  const config = ts.getParsedCommandLineOfConfigFile(configPath, undefined, {
    ...ts.sys,
    readDirectory: () => [],
    onUnRecoverableConfigFileDiagnostic: () => undefined,
  });
  return config?.options ?? {};
}

/** The places that `paths` and `baseUrl` make of a name. */
function aliasesOf(specifier: string, options: ts.CompilerOptions, folder: string): string[] {
  const text = (name: string): string | undefined => {
    const value = options[name];
    return typeof value === "string" ? value : undefined;
  };
  const baseUrl = text("baseUrl");
  const base = baseUrl ?? text("pathsBasePath") ?? folder;
  return [
    ...substitutions(options.paths ?? {}, specifier).map((place) => tsPath.resolve(base, place)),
    ...(baseUrl === undefined ? [] : [tsPath.join(baseUrl, specifier)]),
  ];
}
