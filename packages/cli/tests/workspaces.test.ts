import { sandbox } from "@typerung/contract/test-sandbox";
import { expect, test } from "vitest";
import { Disk } from "../src/files/disk.ts";
import { absolute } from "../src/paths.ts";
import { workspacePackages } from "../src/project/workspaces.ts";
import { typerung } from "./in-process.ts";

const PACKAGES = {
  "apps/web/package.json": { name: "same" },
  "libs/core/package.json": '\uFEFF{ "name": "same" }',
  "libs/core/node_modules/dep/package.json": {},
  "libs/old/package.json": {},
  "libs/old/kept/package.json": {},
  "libs/notes/readme.md": "",
};

const npm = (...workspaces) => ({ "package.json": { workspaces } });

function listed(files) {
  const root = absolute(sandbox({ ...PACKAGES, ...files }).root);
  return workspacePackages(new Disk(), root).map((folder) => folder.slice(root.length + 1));
}

test.each([
  ["backslashes", npm("libs\\*", ".\\apps\\web\\", "!libs\\old"), ["apps/web", "libs/core"]],
  [
    "a pattern after its negation",
    npm("libs/*", "!libs/o*", "libs/old"),
    ["libs/core", "libs/old"],
  ],
  ["a globstar", npm("libs/**", "!libs/old"), ["libs/core", "libs/old/kept"]],
  ["a negated globstar", npm("libs/**", "!**/old/**"), ["libs/core"]],
  ["a byte order mark", { "package.json": '\uFEFF{ "workspaces": ["apps/*"] }' }, ["apps/web"]],
  ["Yarn's object", { "package.json": { workspaces: { packages: ["apps/*"] } } }, ["apps/web"]],
  ["only nohoist", { "package.json": { workspaces: { nohoist: ["**"] } } }, []],
  [
    "workspaces in workspaces, in a circle",
    {
      ...npm("apps/*"),
      "apps/web/package.json": { workspaces: ["../../libs/old"] },
      "libs/old/package.json": { workspaces: ["kept", "../../apps/*"] },
    },
    ["apps/web", "libs/old", "libs/old/kept"],
  ],
  [
    "pnpm, which knows no nesting",
    {
      "pnpm-workspace.yaml": "packages:\r\n  - libs\\old\r\n",
      "libs/old/package.json": { workspaces: ["kept"] },
    },
    ["libs/old"],
  ],
  [
    "a pnpm file that only has settings",
    { ...npm("apps/*"), "pnpm-workspace.yaml": "allowBuilds: {}\n" },
    ["apps/web"],
  ],
  ["Lerna", { "lerna.json": { packages: ["apps/*"] } }, ["apps/web"]],
  [
    "Rush",
    { "rush.json": '// Rush\n{ "projects": [{ "projectFolder": "libs/core" },] }' },
    ["libs/core"],
  ],
])("lists the packages under %s", (_name, files, expected) => {
  expect(listed(files)).toEqual(expected);
});

test.each([
  [{ "package.json": { workspaces: "libs/*" } }, /"workspaces" in .*package\.json must be a list/],
  [{ "pnpm-workspace.yaml": "packages: [1]" }, /"packages" in .*\.yaml must be a list/],
  [{ "rush.json": "{" }, /rush\.json does not parse/],
])("names a declaration that cannot be read: %j", (files, message) => {
  expect(() => listed(files)).toThrow(message);
});

test("check and init reach a package that is nested, behind a backslash", async () => {
  const box = sandbox({
    ...npm("libs\\*"),
    "libs/group/package.json": { workspaces: ["parts\\*"] },
    "libs/group/parts/a/package.json": { name: "a" },
    "libs/group/parts/a/tsconfig.json": { compilerOptions: { lib: ["es5"], types: [] } },
    "libs/group/parts/a/a.ts": "export const first: string = ['a'][0];\n",
  }).linkTyperung();
  const check = await typerung(box, "check");
  expect(check.output).toContain("libs/group/parts/a/a.ts:1");
  expect(check.status).toBe(1);
  expect((await typerung(box, "init", "--dry-run")).output).toContain(
    "noUncheckedIndexedAccess stays off: 1 error",
  );
});
