import { delimiter, join } from "node:path";
import type { Sandbox } from "@typerung/contract/sandbox";
import { expect } from "vitest";

/** How a package manager is run in one project. */
export interface Manager {
  /** The command, and what goes before the packages that it is to add. */
  readonly add: readonly [string, ...string[]];
  readonly install: readonly [string, ...string[]];
  /** What goes before a package's command, where no node_modules/.bin holds it. */
  readonly runner?: readonly [string, ...string[]];
  /** The folder of its command, if that is not on the PATH. */
  readonly bin?: string;
  readonly env?: Readonly<Record<string, string>>;
}

const PNPM = ["npx", "--yes", "pnpm@10.34.10"] as const;
const NPM_FLAGS = ["--no-audit", "--no-fund", "--prefer-offline", "--strict-peer-deps"];
const PNPM_FLAGS = ["--prefer-offline", "--strict-peer-dependencies"];

export const MANAGERS = {
  npm: (): Manager => ({
    add: ["npm", "install", "-D", ...NPM_FLAGS],
    install: ["npm", "install", ...NPM_FLAGS],
  }),
  pnpm: (): Manager => ({
    add: [...PNPM, "add", "-D", ...PNPM_FLAGS],
    install: [...PNPM, "install", "--no-frozen-lockfile", ...PNPM_FLAGS],
  }),
  /** Plug'n'Play in strict mode, with no fallback to the packages of the root. */
  yarn(box: Sandbox): Manager {
    const yarn = join(fetched(box, "@yarnpkg/cli-dist", "4.18.1"), "bin/yarn.js");
    box.write({ "yarn.lock": "", ".yarnrc.yml": "pnpMode: strict\npnpFallbackMode: none\n" });
    return {
      add: ["node", yarn, "add", "-D"],
      install: ["node", yarn, "install"],
      runner: ["node", yarn, "run"],
      bin: join(yarn, "../../../../.bin"),
      env: {
        YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
        YARN_ENABLE_SCRIPTS: "0",
        YARN_ENABLE_TELEMETRY: "0",
        YARN_NPM_REGISTRY_SERVER: registryOf(box),
        // `yarn add` would ask a search service about @types packages.
        YARN_TS_ENABLE_AUTO_TYPES: "0",
      },
    };
  },
  bun(box: Sandbox): Manager {
    const system = process.platform.replace("win32", "windows");
    const name = `@oven/bun-${system}-${process.arch.replace("arm64", "aarch64")}`;
    const bun = join(fetched(box, name, "1.5.0"), "bin/bun");
    return {
      add: [bun, "add", "-D", "--ignore-scripts"],
      install: [bun, "install", "--ignore-scripts"],
      bin: join(bun, ".."),
      env: { DO_NOT_TRACK: "1", NPM_CONFIG_REGISTRY: registryOf(box) },
    };
  },
} as const;

/** The folder of a package in npx's cache. */
function fetched(box: Sandbox, name: string, version: string): string {
  const flags = ["--yes", "--ignore-scripts", "--prefer-offline", "-p", `${name}@${version}`];
  const run = box.run("npx", [...flags, "-c", "node -p process.env.PATH"]);
  expect(run.status, run.output).toBe(0);
  const bins = run.stdout.split(delimiter).find((folder) => folder.includes("_npx"));
  return join(bins ?? "", "..", name);
}

function registryOf(box: Sandbox): string {
  return box.run("npm", ["config", "get", "registry"]).stdout.trim();
}
