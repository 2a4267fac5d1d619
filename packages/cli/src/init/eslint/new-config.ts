import { dirname } from "node:path";
import { parseJsonObject, withJsonValue } from "../../files/json-edit.ts";
import { absolute, routeTo } from "../../paths.ts";
import { readManifest } from "../../project/packages.ts";
import { usesReact } from "../kind.ts";
import { toolFolderOf } from "../layout.ts";
import type { Setup } from "../setup.ts";
import { compiledConfigs, type Tsconfigs } from "../tsconfig/find-tsconfigs.ts";
import { listedBy, outputFolders } from "../tsconfig/inputs.ts";
import { readTsconfig } from "../read-tsconfig.ts";
import type { Additions } from "./additions.ts";
import { newConfigText, plainStyle } from "./config-text.ts";
import type { Coverage } from "./coverage.ts";
import { outputPatterns } from "./output-patterns.ts";

export function newConfigPath({ plan }: Setup): string {
  const isModule = readManifest(plan.disk, plan.root)?.["type"] === "module";
  return absolute(plan.root, isModule ? "eslint.config.js" : "eslint.config.mjs");
}

export function newConfig(
  setup: Setup,
  coverage: Coverage,
  additions: Additions,
  pluginModule: string,
): string {
  const { plan, layout } = setup;
  // `eslint .` parses every .js file, with or without rules for it.
  const hasJsx =
    layout.files.some((file) => file.endsWith(".js") && !toolFolderOf(layout, file)) &&
    layout.packages.some((folder) => usesReact(readManifest(plan.disk, folder)));
  const ignores = outputPatterns(layout, coverage);
  return newConfigText(additions, plainStyle(layout.root), { pluginModule, ignores, hasJsx });
}

/** Keeps a new file out of each project that would check or emit it. */
export function keepOutOfBuilds({ plan }: Setup, configs: Tsconfigs, file: string): void {
  for (const { path } of compiledConfigs(configs)) {
    const config = readTsconfig(plan, path);
    const isSet = (name: string): boolean => config.options.get(name)?.value === true;
    const wouldMatter = isSet("checkJs") || (isSet("allowJs") && !isSet("noEmit"));
    if (!wouldMatter || !listedBy(config)(file)) continue;
    const route = routeTo(dirname(path), file);
    const obstacle = plan.obstacleTo(path);
    if (obstacle) {
      plan.leave(path, obstacle, `Add "${route}" to its "exclude".`);
      continue;
    }
    const text = plan.textOf(path) ?? "";
    const own = parseJsonObject(path, text)["exclude"];
    // An `exclude` of its own replaces the inherited one, or the default.
    const others = (config.exclude ?? outputFolders(config)).map((each) =>
      routeTo(dirname(path), each),
    );
    plan.write(
      path,
      Array.isArray(own)
        ? withJsonValue(text, ["exclude", own.length], route)
        : withJsonValue(text, ["exclude"], [...others, route]),
    );
    plan.note(path, `Excludes the new ${route}, which it would otherwise compile.`);
  }
}
