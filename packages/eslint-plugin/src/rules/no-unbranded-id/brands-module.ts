import { resolve } from "node:path";
import ts from "typescript";
import type { Subject } from "../../rule/subject.ts";

export interface BrandsModule {
  /** The module, if it is set and is part of this file's project. */
  readonly file?: ts.SourceFile;
  /** What is wrong with the setting. */
  readonly problem?: string;
}

const ENDINGS = ["", ".ts", ".tsx", ".mts", ".cts", ".d.ts", "/index.ts"];

/** The value of `settings.typerung.brandsModule`, unchecked. */
export function brandsModuleSetting({ typerung }: Subject["settings"]): unknown {
  return typeof typerung === "object" && typerung && "brandsModule" in typerung
    ? typerung.brandsModule
    : undefined;
}

/** Finds the module that the settings name, by its path or as an import would. */
export function findBrandsModule({ settings, cwd, file, program }: Subject): BrandsModule {
  const setting = brandsModuleSetting(settings);
  if (setting === undefined) return {};
  if (typeof setting !== "string" || setting.trim() === "") {
    return { problem: 'must be the path of a TypeScript file, such as "src/brands.ts"' };
  }
  const options = program.getCompilerOptions();
  // In an editor, ESLint's working directory may be above or below the project.
  const config = options["configFilePath"];
  const folders = [
    cwd,
    typeof config === "string" ? resolve(config, "..") : program.getCurrentDirectory(),
  ];
  const paths = folders.flatMap((folder) =>
    ENDINGS.map((ending) => resolve(folder, setting.replace(/\.([cm]?)js$/, ".$1ts") + ending)),
  );
  const host = {
    ...ts.sys,
    fileExists: (path: string): boolean =>
      program.getSourceFile(path) !== undefined || ts.sys.fileExists(path),
    directoryExists: (): boolean => true,
  };
  const imported = setting.startsWith(".")
    ? undefined
    : ts.resolveModuleName(setting, file.fileName, options, host).resolvedModule;
  if (imported) paths.push(imported.resolvedFileName);

  const found = paths
    .map((path) => program.getSourceFile(path))
    .find((module) => module !== undefined);
  if (found) return { file: found };
  // It may belong to another project of the workspace.
  if (paths.some((path) => ts.sys.fileExists(path))) return {};
  return {
    problem: `is ${JSON.stringify(setting)}, and there is no such file. Give a path from the folder that ESLint runs in, or let \`typerung fix\` create the file`,
  };
}
