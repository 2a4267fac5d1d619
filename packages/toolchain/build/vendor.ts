import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Metafile, type Plugin } from "esbuild";
import type { Options } from "tsup";

const require = createRequire(import.meta.url);

const PARSE_CONFIG = "\nfunction parseJsonConfigFileContentWorker(";

const HOOK = `
// Changed by Typerung, which wraps this function to call sys.onConfigParsed.${PARSE_CONFIG}...args) {
  const config = parseConfigUnhooked(...args);
  sys.onConfigParsed?.(config, args[3]);
  return config;
}
function parseConfigUnhooked(`;

const licenceWriter: Plugin = {
  name: "licences",
  setup(bundler) {
    const { outdir = "." } = bundler.initialOptions;
    bundler.onEnd(({ metafile }) => {
      mkdirSync(outdir, { recursive: true });
      if (metafile) writeFileSync(join(outdir, "LICENSES.txt"), licencesOf(metafile));
    });
  },
};

/** Bundles each package that has TypeScript as a peer, and gives them all the chosen compiler. */
export const withChosenCompiler: Options = {
  noExternal: ["typescript", "ts-api-utils", "@typescript-eslint/utils"],
  esbuildOptions(options) {
    options.alias = { typescript: "./packages/toolchain/src/typescript.ts" };
    options.metafile = true;
  },
  esbuildPlugins: [licenceWriter],
};

/** Copies the compiler API and its standard library, without the commands. */
export function vendorCompiler(vendor: string): void {
  const entry = require.resolve("typescript");
  const lib = dirname(entry);
  const folder = join(vendor, "typescript");
  const parts = readFileSync(entry, "utf8").split(PARSE_CONFIG);
  if (parts.length !== 2) throw new Error("This TypeScript parses a tsconfig somewhere else.");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "typescript.cjs"), parts.join(HOOK));
  for (const name of readdirSync(lib).filter((each) => /^lib\..*d\.ts$/.test(each))) {
    cpSync(join(lib, name), join(folder, name));
  }
  for (const name of ["LICENSE.txt", "ThirdPartyNoticeText.txt"]) {
    cpSync(join(lib, "..", name), join(folder, name));
  }
}

/** Bundles a tool as a function of `require`, so that its peers can be chosen when it loads. */
export async function vendorBundle(
  vendor: string,
  name: "eslint" | "typescript-eslint",
): Promise<void> {
  const isEslint = name === "eslint";
  const { metafile } = await build({
    entryPoints: [isEslint ? name : fileURLToPath(new URL(`${name}.cjs`, import.meta.url))],
    outfile: join(vendor, `${name}.cjs`),
    bundle: true,
    platform: "node",
    target: "node20",
    external: isEslint ? ["jiti"] : ["eslint", "typescript"],
    banner: {
      js: "const run = (require, module, exports) => {",
    },
    footer: {
      js: "return module.exports;\n};\nmodule.exports = (require, exports = {}) => run(require, { exports }, exports);",
    },
    logLevel: "error",
    metafile: true,
  });
  writeFileSync(join(vendor, `${name}.LICENSES.txt`), licencesOf(metafile));
}

/** The licence of each package that has code in a bundle. */
function licencesOf({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap(
    (path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  return [...new Set(folders)].map(licenceIn).sort().join("\n\n");
}

function licenceIn(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), "utf8");
  const { name, version, license } = JSON.parse(read("package.json")) as Record<string, unknown>;
  const texts = readdirSync(folder).filter((each) => /^(?:licen[cs]e|notice)/i.test(each));
  return [`== ${[name, version, license].join(" ")} ==`, ...texts.map(read)].join("\n\n");
}
