import { createJiti } from "jiti";
import { absolute, realPath } from "../paths.ts";
import type { ExportSource } from "./messages.ts";
import { optionsFinder } from "./project-options.ts";
import { resolveImports } from "./resolve-imports.ts";

/** Runs a TypeScript or JavaScript module, ESM or CommonJS, and writes nothing to disk. */
export async function importModule({
  module,
  project,
}: ExportSource): Promise<{ exports: unknown }> {
  const path = realPath(absolute(module));
  const optionsOf = optionsFinder(project);
  const settings = {
    fsCache: false,
    interopDefault: false,
    jsx: { runtime: "automatic" },
  } as const;
  const compiler = createJiti(path, settings);
  const loader = createJiti(path, {
    ...settings,
    transform(input) {
      const { filename = path } = input;
      const source = /[\\/]node_modules[\\/]/.test(filename)
        ? input.source
        : resolveImports(filename, input.source, optionsOf(filename));
      return { code: compiler.transform({ ...input, source }) };
    },
  });
  return { exports: await loader.import(path) };
}
