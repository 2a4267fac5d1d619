import { dependencyOf, installedAt, isAtLeast, OWN_FOLDER, type Tool } from "./installed.ts";

/** The project's copy of typescript-eslint's parser, and the TypeScript that it loads. */
export interface ProjectParser {
  readonly parser: Tool;
  readonly typescript: Tool;
}

/** TypeScript 7 is a native program, without the API that typed linting is built on. */
export function hasCompilerApi({ version }: Pick<Tool, "version">): boolean {
  return Number.parseInt(version) < 7;
}

/** Where a plugin seeks the project's tools: beside itself, as the config does, and then in the cwd. */
export function pluginFolders(): string[] {
  return [OWN_FOLDER, process.cwd()];
}

/** A package of typescript-eslint, as the umbrella package loads it where there is one. */
export function typescriptEslintAt(folder: string, part: string): Tool | undefined {
  const name = `@typescript-eslint/${part}`;
  const umbrella = installedAt(folder, "typescript-eslint");
  return umbrella ? dependencyOf(umbrella, name) : installedAt(folder, name);
}

/** One before version 8 has no project service, and none loads on TypeScript 7. */
export function projectParser(): ProjectParser | undefined {
  for (const folder of pluginFolders()) {
    const parser = typescriptEslintAt(folder, "parser");
    if (!parser || !isAtLeast(parser, "8")) continue;
    const builder = dependencyOf(parser, "@typescript-eslint/typescript-estree");
    const typescript = builder && dependencyOf(builder, "typescript");
    if (typescript && hasCompilerApi(typescript)) return { parser, typescript };
  }
  return undefined;
}
