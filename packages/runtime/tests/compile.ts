import { readdirSync, readFileSync } from "node:fs";
import { compilerErrors, describeError } from "@typerung/contract/compiler-errors";
import { type CompilerOptions, PROJECT_ROOT, programOf } from "@typerung/contract/memory-project";

const SOURCE = new URL("../src/", import.meta.url);

const runtimeFiles = Object.fromEntries(
  readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .map((path) => [
      `runtime/${path.replaceAll("\\", "/")}`,
      readFileSync(new URL(path, SOURCE), "utf8"),
    ]),
);

/** The compiler's errors for modules that import the runtime by its published name. */
export function errorsIn(samples: readonly string[], options: CompilerOptions = {}): string[] {
  const program = programOf({
    files: {
      ...runtimeFiles,
      ...Object.fromEntries(samples.map((text, index) => [`sample-${index}.ts`, text])),
    },
    compilerOptions: {
      allowImportingTsExtensions: true,
      declaration: true,
      emitDeclarationOnly: true,
      types: ["node"],
      paths: {
        "@typerung/runtime": [`${PROJECT_ROOT}runtime/index.ts`],
        "@typerung/runtime/node": [`${PROJECT_ROOT}runtime/node.ts`],
      },
      ...options,
    },
  });
  return compilerErrors(program, PROJECT_ROOT).map(describeError);
}
