import { mkdirSync, symlinkSync } from "node:fs";
import type { Contents, Sandbox } from "@typerung/contract/sandbox";

export const STATUS = "packages/core/src/index.ts";

const OPTIONS = {
  strict: true,
  noEmit: true,
  lib: ["es2022"],
  types: [],
  module: "preserve",
};

/** `app` switches on a union that it gets from `core` through `api`. It has one debt. */
const SOURCES = {
  core: 'export type Status = "open" | "paid";\n',
  api: 'export type { Status } from "core";\n',
  app: `import type { Status } from "api";

export const first = (names: string[]): string => names[0];

export function note(status: Status, log: string[]): void {
  switch (status) {
    case "open":
      log.push("Waiting");
      break;
    case "paid":
      log.length = 0;
      break;
    default:
      status satisfies never;
  }
}
`,
} as const;

const DEPENDENCIES = { core: {}, api: { core: "*" }, app: { api: "*" } } as const;

/** An installed npm workspace of three packages that export their sources. */
export function withWorkspace(box: Sandbox, manifest: object = {}): Sandbox {
  const names = Object.keys(SOURCES) as (keyof typeof SOURCES)[];
  const packageFiles = (name: keyof typeof SOURCES): Contents => ({
    [`packages/${name}/package.json`]: {
      name,
      version: "1.0.0",
      private: true,
      exports: "./src/index.ts",
      dependencies: DEPENDENCIES[name],
      ...manifest,
    },
    [`packages/${name}/tsconfig.json`]: { extends: "../../tsconfig.base.json", include: ["src"] },
    [`packages/${name}/src/index.ts`]: SOURCES[name],
  });
  box.write({
    ".gitignore": "node_modules\n.turbo\n",
    "package.json": {
      name: "root",
      private: true,
      packageManager: "npm@10.8.2",
      workspaces: ["packages/*"],
    },
    "tsconfig.base.json": { compilerOptions: OPTIONS },
  });
  for (const name of names) box.write(packageFiles(name));
  for (const [command, ...args] of [
    ["git", "init", "--quiet"],
    ["npm", "install", "--offline", "--no-audit", "--no-fund"],
  ] as const) {
    const run = box.run(command, args);
    if (run.status !== 0) throw new Error(run.output);
  }
  mkdirSync(box.linkTyperung().path("node_modules/.bin"), { recursive: true });
  symlinkSync("../typerung/packages/cli/dist/bin.js", box.path("node_modules/.bin/typerung"));
  return box;
}
