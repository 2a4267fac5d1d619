import { mkdir, writeFile } from "node:fs/promises";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import type { Options } from "tsup";
import type { Plugin } from "../src/oxlint.ts";

/**
 * `require()` then returns the same plugin object as `import`. The export cannot be in the source,
 * because TypeScript 5.5 cannot read a string as an export's name.
 */
export const alsoForRequire: NonNullable<Options["plugins"]>[number] = {
  name: "also-for-require",
  renderChunk(code, { entryPoint }) {
    const name = entryPoint && /^ {2}(\w+) as default\b/m.exec(code)?.[1];
    return name ? { code: `${code}export { ${name} as "module.exports" };\n` } : undefined;
  },
};

/** .oxlintrc.json extends a path and knows no packages, so each package needs the files on disk. */
export async function writeOxlintConfigs(
  entry: string,
  packages: readonly string[],
): Promise<void> {
  const { default: plugin } = (await import(pathToFileURL(entry).href)) as { default: Plugin };
  for (const folder of packages.map((each) => posix.join(each, "oxlint"))) {
    await mkdir(folder, { recursive: true });
    for (const [name, config] of Object.entries(plugin.configs)) {
      const json = { jsPlugins: [posix.relative(folder, entry)], ...config };
      await writeFile(join(folder, `${name}.json`), `${JSON.stringify(json, null, 2)}\n`);
    }
  }
}
