import { copyFileSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { REPOSITORY, Sandbox } from "@typerung/contract/sandbox";
import { sandbox } from "@typerung/contract/test-sandbox";
import { afterAll, beforeAll, expect, it } from "vitest";

const SOURCE = `export function assign(taskId: string, userId: string): string {
  return taskId + userId;
}
`;

const shelf = new Sandbox();
afterAll(() => shelf.remove());

function succeed(box, command, ...args) {
  const run = box.run(command, args);
  expect(run.status, `${command} ${args.join(" ")}\n${run.output}`).toBe(0);
  return run.stdout;
}

/** A copy of the working tree, since packing and installing both build in place. */
beforeAll(() => {
  const listed = succeed(
    shelf,
    "git",
    "-C",
    REPOSITORY,
    "ls-files",
    "-z",
    "-co",
    "--exclude-standard",
  );
  for (const name of listed
    .split("\0")
    .filter((each) => each && existsSync(join(REPOSITORY, each)))) {
    mkdirSync(dirname(shelf.path(`repository/${name}`)), { recursive: true });
    copyFileSync(join(REPOSITORY, name), shelf.path(`repository/${name}`));
  }
  symlinkSync(join(REPOSITORY, "node_modules"), shelf.path("repository/node_modules"), "junction");
});

function pack(folder, ...flags) {
  const output = succeed(shelf, "npm", "pack", "--json", ...flags, folder);
  return shelf.path(JSON.parse(output.slice(output.indexOf("[")))[0].filename);
}

function newProject(preset, plugin, ...packages) {
  const box = sandbox({
    "package.json": { private: true, type: "module" },
    "tsconfig.json": { extends: preset, compilerOptions: { noEmit: true }, include: ["src"] },
    "eslint.config.js": `import typerung from "${plugin}";\nexport default [...typerung.configs.recommended];\n`,
    "src/assign.ts": SOURCE,
  });
  const flags = ["--no-audit", "--no-fund", "--prefer-offline"];
  succeed(box, "npm", "install", "-D", ...flags, "eslint@10.17.0", "typescript@6.0.3", ...packages);
  return box;
}

function expectToWork(box) {
  const found = box.eslint(".");
  expect(found.output).toContain("typerung/no-unbranded-id");
  expect(found.status).toBe(1);
  expect(box.eslint(".", "--fix")).toMatchObject({ status: 0 });
  expect(box.read("src/assign.ts")).toContain("taskId: TaskId, userId: UserId");
  expect(box.tsc()).toMatchObject({ status: 0, output: "" });

  box.write({ "src/first.ts": "export const first = (xs: string[]): string => xs[0];\n" });
  expect(box.tsc().output).toContain("TS2322");
  succeed(box, "npx", "--no", "typerung", "fix");
  expect(box.read("src/brands.ts")).toContain("export type TaskId");
}

it("works from the all-in-one tarball", () => {
  const box = newProject(
    "typerung/tsconfig/strict",
    "typerung/eslint-plugin",
    pack("./repository"),
  );
  expectToWork(box);

  box.write({
    "typed/tsconfig.json": { extends: "typerung/tsconfig/strictest.json" },
    "typed/eslint.config.ts": `import { defineConfig } from "eslint/config";
import typerung from "typerung/eslint-plugin";
export default defineConfig(
  typerung.configs.recommended,
  ...typerung.configs.strictOnly,
  { plugins: { typerung }, extends: [typerung.configs.strict] },
);
`,
    "same.cjs": `const plugin = require("typerung/eslint-plugin");
const page = new URL(plugin.rules["no-unbranded-id"].meta.docs.url);
console.log(plugin === plugin.configs.recommended[0].plugins.typerung, require("node:fs").existsSync(page));
`,
  });
  expect(box.tsc("-p", "typed", "--noEmit")).toMatchObject({ status: 0, output: "" });
  expect(succeed(box, "node", "same.cjs")).toBe("true true\n");
}, 300_000);

it("works from the separate tarballs", () => {
  const tarballs = ["tsconfig", "eslint-plugin", "cli", "runtime"].map((name) =>
    pack(join(REPOSITORY, "packages", name), "--ignore-scripts"),
  );
  const box = newProject("@typerung/tsconfig/strict", "eslint-plugin-typerung", ...tarballs);
  expectToWork(box);
  const script = `import { isNonEmpty } from "@typerung/runtime";
import { resolveWorkers } from "@typerung/runtime/node";
console.log(isNonEmpty([]), resolveWorkers({ workers: "3" }));`;
  expect(succeed(box, "node", "--input-type=module", "--eval", script)).toBe("false 3\n");
}, 300_000);

it("works from a git URL", () => {
  const git = (...args) => succeed(shelf, "git", "-C", "repository", ...args);
  git("init", "--quiet");
  git("add", "--all");
  git(
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--quiet",
    "-m",
    "Test",
  );
  const url = `git+${pathToFileURL(shelf.path("repository")).href}`;
  expectToWork(newProject("typerung/tsconfig/strict", "typerung/eslint-plugin", url));
}, 600_000);
