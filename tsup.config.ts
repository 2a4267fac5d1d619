import { cp, rm } from "node:fs/promises";
import { defineConfig, type Options } from "tsup";
import { alsoForRequire, writeOxlintConfigs } from "./packages/eslint-plugin/build/entries.ts";
import {
  vendorBundle,
  vendorCompiler,
  withChosenCompiler,
} from "./packages/toolchain/build/vendor.ts";

const shared: Options = {
  format: "esm",
  target: "node20",
  clean: true,
  silent: true,
  // tsup sets `baseUrl`, which TypeScript 6 rejects.
  dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
};

// tsup's own `clean` removes every .d.ts again later, and so the copied compiler's standard library.
await rm("packages/eslint-plugin/dist", { recursive: true, force: true });

export default defineConfig([
  {
    ...shared,
    ...withChosenCompiler,
    entry: ["packages/eslint-plugin/src/index.ts", "packages/eslint-plugin/src/oxlint.ts"],
    outDir: "packages/eslint-plugin/dist",
    clean: false,
    plugins: [alsoForRequire],
    async onSuccess() {
      // An editor opens a rule's page from here, and that page links to others.
      await cp("docs", "packages/eslint-plugin/dist", { recursive: true });
      vendorCompiler("packages/eslint-plugin/dist/vendor");
      await vendorBundle("packages/eslint-plugin/dist/vendor", "typescript-eslint");
      await writeOxlintConfigs("packages/eslint-plugin/dist/oxlint.js", [
        "packages/eslint-plugin",
        ".",
      ]);
    },
  },
  {
    ...shared,
    ...withChosenCompiler,
    entry: {
      bin: "packages/cli/src/bin.ts",
      "load-process": "packages/cli/src/export/load-process.ts",
    },
    outDir: "packages/cli/dist",
    dts: false,
    async onSuccess() {
      // Playwright and ts-node ignore `exports`, and look for typerung/tsconfig/node.json on disk.
      await cp("packages/tsconfig", "tsconfig", {
        recursive: true,
        filter: (path) => !/(?:package\.json|README\.md|node_modules)$/.test(path),
      });
      vendorCompiler("packages/cli/dist/vendor");
      await vendorBundle("packages/cli/dist/vendor", "eslint");
    },
  },
  {
    ...shared,
    entry: ["packages/runtime/src/index.ts", "packages/runtime/src/node.ts"],
    outDir: "packages/runtime/dist",
    format: ["esm", "cjs"],
  },
]);
