import { cachedPer } from "@typerung/analysis/base";
import { isComponentFile } from "@typerung/analysis/project";
import ts from "typescript";
import type { Project } from "./tsconfig.ts";

const EXTENSIONS = ["vue", "svelte", "astro"].map((extension): ts.FileExtensionInfo => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}));

interface Patterns {
  readonly files?: readonly string[] | null;
  readonly include?: readonly string[] | null;
  readonly exclude?: readonly string[] | null;
}

/** The components that a tsconfig includes. A pattern for all `*.ts` files takes them too. */
export const listedComponents = cachedPer(({ config, folder }: Project): readonly string[] => {
  // It also holds the patterns that are inherited.
  const { files, include, exclude } = (config.raw ?? {}) as Patterns;
  const patterns = {
    include: (include ?? (files ? [] : ["**/*"])).map((each) => each.replace(/\*\.tsx?$/, "*")),
    exclude: exclude ?? [config.options.outDir ?? []].flat(),
  };
  const { fileNames } = ts.parseJsonConfigFileContent(
    patterns,
    ts.sys,
    folder,
    undefined,
    undefined,
    undefined,
    EXTENSIONS,
  );
  const all = new Set([...config.fileNames, ...fileNames]);
  return [...all].filter((fileName) => isComponentFile({ fileName }));
});

/** For `./App.vue` the compiler looks for `App.d.vue.ts`. */
const DECLARATION = /\.d(\.(?:vue|svelte|astro))\.ts$/;

/** The component that an import names, by any route that the options allow. */
export function componentNamed(
  specifier: string,
  importer: string,
  options: ts.CompilerOptions,
): string | undefined {
  if (!isComponentFile({ fileName: specifier })) return undefined;
  const componentFor = (path: string): string => path.replace(DECLARATION, "$1");
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, {
    ...ts.sys,
    fileExists: (path) => ts.sys.fileExists(componentFor(path)),
    realpath: (path) => ts.sys.realpath?.(componentFor(path)) ?? path,
  });
  const fileName = componentFor(resolvedModule?.resolvedFileName ?? "");
  return isComponentFile({ fileName }) ? fileName : undefined;
}
