import type ts from "typescript";
import {
  type ConfigFile,
  configFilesNamed,
  field,
  jsonOf,
  jsonValuesOf,
  workspaceFiles,
} from "../../project/index.ts";

const CLI_CONFIGS = ["nest-cli.json", ".nest-cli.json", ".nestcli.json", "nest.json"];
/** Builds without Nest's CLI load the plugin by its path: Nx, webpack, and ts-patch. */
const BUILD_CONFIGS = ["project.json", "webpack.config.js", "tsconfig.json", "tsconfig.build.json"];

/** One place that turns a plugin on. */
export interface PluginSettings {
  /** The file name endings that an option lists, if it is set. */
  suffixes(option: string): readonly string[] | undefined;
}

/** Wherever the compiler plugin of a package such as `@nestjs/swagger` is turned on. */
export function pluginSettings(program: ts.Program, name: string): PluginSettings[] {
  const paths = [`${name}/plugin`, `${name}/dist/plugin`];
  // With SWC, a script of the project's imports the plugin's visitor.
  const scripts = workspaceFiles(program).filter(({ fileName }) =>
    /metadata[^/]*$/i.test(fileName),
  );
  return [
    ...configFilesNamed(program, CLI_CONFIGS).flatMap((config) =>
      listedIn(config, [name, ...paths]),
    ),
    ...[...configFilesNamed(program, BUILD_CONFIGS), ...scripts]
      .filter(({ text }) => paths.some((path) => text.includes(path)))
      .map(({ text }) => spelledIn(text)),
  ];
}

function listedIn(config: ConfigFile, names: readonly unknown[]): PluginSettings[] {
  const json = jsonOf(config);
  return [json, ...jsonValuesOf(field(json, "projects"))]
    .flatMap((project) => jsonValuesOf(field(field(project, "compilerOptions"), "plugins")))
    .filter((plugin) => names.includes(field(plugin, "name") ?? plugin))
    .map((plugin) => ({
      suffixes(option) {
        const value = field(field(plugin, "options"), option);
        return value === undefined
          ? undefined
          : [value].flat().filter((each) => typeof each === "string");
      },
    }));
}

function spelledIn(text: string): PluginSettings {
  return {
    suffixes(option) {
      const value = new RegExp(`${option}["']?\\s*:\\s*(\\[[^\\]]*\\]|["'][^"']*["'])`).exec(
        text,
      )?.[1];
      return value?.match(/(?<=["'])[^"',\s]+(?=["'])/g) ?? undefined;
    },
  };
}
