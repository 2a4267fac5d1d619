import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { Installation } from "../src/installation.ts";
import { documented } from "../src/projects.ts";

const FILES = {
  "src/path.ts": "export const path = (userId: string): string => userId;\n",
  "eslint.config.mjs": `import typerung from "typerung/eslint-plugin";
export default [...typerung.configs.strict];`,
};

/** A project whose ranges allow newer versions than it has, after our install. */
function installedBeside(manager, versions) {
  const box = projectSandbox(FILES);
  const project = new Installation(box, { manager });
  project.install(...Object.entries(versions).map((entry) => entry.join("@")));
  // Yarn and Bun resolve a range anew when its text changes.
  if (manager === "npm" || manager === "pnpm") {
    const ranges = Object.entries(versions).map(([name, version]) => [name, `^${version}`]);
    const manifest = JSON.parse(box.read("package.json"));
    box.write({ "package.json": { ...manifest, devDependencies: Object.fromEntries(ranges) } });
    project.install();
  }
  project.install("typerung").install();
  expect(project.expect(0, "tsc", "--version")).toContain(versions.typescript);
  expect(project.expect(0, "eslint", "--version")).toContain(versions.eslint);
  return project;
}

it("needs no flag and no other package", () => {
  expect(documented("getting-started.md", "bun add").trim().split("\n")).toEqual(
    ["npm i", "pnpm add", "yarn add", "bun add"].map((add) => `${add} -D typerung@SOURCE`),
  );
});

const UMBRELLA = { typescript: "5.7.3", eslint: "9.22.0", "typescript-eslint": "8.20.0" };
const PARSER = { typescript: "5.5.4", eslint: "9.22.0", "@typescript-eslint/parser": "8.30.0" };

it.each([
  ["npm", UMBRELLA],
  ["npm", PARSER],
  ["pnpm", UMBRELLA],
  ["yarn", UMBRELLA],
  ["bun", UMBRELLA],
])("%s keeps %j, and ESLint fixes with them", (manager, versions) => {
  const project = installedBeside(manager, versions);
  const parser = versions["typescript-eslint"] ?? versions["@typescript-eslint/parser"];
  expect(project.expect(0, "eslint", "--print-config", "src/path.ts")).toContain(
    `typescript-eslint/parser@${parser}`,
  );
  project.expect(0, "eslint", "--fix", "src");
  expect(project.box.read("src/path.ts")).toContain("userId: UserId");
});

it.each([
  [{ ...UMBRELLA, typescript: "5.4.5" }, "5.5 or later, and this is 5.4.5"],
  [{ typescript: "5.5.4", eslint: "9.0.0" }, "need ESLint 9.22 or later"],
])("keeps %j, which are too old for the plugin but not for the CLI", (versions, fault) => {
  const project = installedBeside("npm", versions);
  expect(project.run("eslint", "src").output).toContain(fault);
  project.expect(0, "typerung", "fix");
  expect(project.box.read("src/path.ts")).toContain("userId: UserId");
});
