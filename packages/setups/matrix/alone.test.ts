import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { Installation } from "../src/installation.ts";

const SOURCE = { "src/path.ts": "export const path = (userId: string): string => userId;\n" };

describe.each([
  { manager: "npm", node: "22.13.0", peers: ["eslint@9.39.5", "typescript@5.9.3"] },
  { manager: "pnpm", node: "20.19.0", peers: ["eslint@10.17.0", "typescript@5.5.4"] },
])("each package alone, by $manager on Node.js $node", (machine) => {
  const [, typescript] = machine.peers;
  const install = (contents, ...packages) =>
    new Installation(projectSandbox(contents), machine).install(...packages);

  it("the plugin fixes, and has types for ES module and CommonJS configs", () => {
    const config = (name) => code`
      import { defineConfig } from "eslint/config";
      import typerung from "eslint-plugin-typerung";
      export default defineConfig(typerung.configs.${name}, typerung.upToLevel(11));
    `;
    const project = install(
      {
        ...SOURCE,
        "eslint.config.mts": config("recommended"),
        "eslint.config.cts": config("strict"),
      },
      "eslint-plugin-typerung",
      "jiti@2",
      ...machine.peers,
    );
    for (const file of ["eslint.config.mts", "eslint.config.cts"]) {
      project.box.write(SOURCE);
      expect(project.lint("--config", file, "--fix", "src")).toEqual([]);
      expect(project.box.read("src/path.ts")).toContain("userId: UserId");
    }
    const options = "--noEmit --strict --module node16 --skipLibCheck".split(" ");
    project.expect(0, "tsc", ...options, "eslint.config.mts", "eslint.config.cts");
  });

  it("the CLI fixes and checks, with no compiler or linter beside it", () => {
    const project = install(SOURCE, "@typerung/cli");
    project.expect(0, "typerung", "fix");
    expect(project.box.read("src/path.ts")).toContain("userId: UserId");
    project.expect(0, "typerung", "check", "--update");
  });

  it("a preset turns its checks on", () => {
    const contents = {
      "tsconfig.json": { extends: "@typerung/tsconfig/strict", include: ["src"] },
      "src/first.ts": "export const first = (names: string[]): string => names[0];\n",
    };
    const project = install(contents, "@typerung/tsconfig", typescript);
    expect(project.run("tsc", "--noEmit").output).toMatch(/^src\/first\.ts.*TS2322/);
  });

  it("the runtime compiles and runs in ES modules, CommonJS, and under Node 10's resolution", () => {
    const text = code`
      import { isNonEmpty } from "@typerung/runtime";
      import { resolveWorkers } from "@typerung/runtime/node";
      console.log(isNonEmpty([]), resolveWorkers({ workers: "3" }));
    `;
    const contents = {
      "package.json": { private: true },
      "a.mts": text,
      "b.cts": text,
      "c.ts": text,
    };
    const project = install(contents, "@typerung/runtime", typescript);
    const options = ["--strict", "--target", "es2022", "--module"];
    project.expect(0, "tsc", ...options, "node16", "a.mts", "b.cts");
    project.expect(0, "tsc", ...options, "commonjs", "c.ts");
    for (const file of ["a.mjs", "b.cjs", "c.js"])
      expect(project.expect(0, "node", file)).toBe("false 3\n");
  });
});
