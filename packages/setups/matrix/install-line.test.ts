import { readFileSync } from "node:fs";
import { REPOSITORY } from "@typerung/contract/sandbox";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, inject, it } from "vitest";

const MANAGERS = {
  npm: { program: ["npm"], page: "README.md" },
  pnpm: { program: ["npx", "--yes", "pnpm@10.34.10"], page: "docs/getting-started.md" },
};

const FILES = {
  "src/path.ts": "export const path = (userId: string): string => userId;\n",
  "eslint.config.mjs": `import typerung from "typerung/eslint-plugin";
export default [...typerung.configs.recommended];`,
};

describe.each(Object.entries(MANAGERS))("the install line for %s", (name, { program, page }) => {
  /** A project whose ranges allow newer versions than it has, after the documented install. */
  function installedBeside(versions) {
    const box = projectSandbox(FILES);
    const [command, ...first] = program;
    const manage = (...args) => {
      const run = box.run(command, [...first, ...args, "--prefer-offline"]);
      expect(run.status, run.output).toBe(0);
    };
    manage("add", "-D", ...Object.entries(versions).map((entry) => entry.join("@")));
    const manifest = JSON.parse(box.read("package.json"));
    const ranges = Object.entries(versions).map(([each, version]) => [each, `^${version}`]);
    box.write({ "package.json": { ...manifest, devDependencies: Object.fromEntries(ranges) } });
    manage("install", ...(name === "pnpm" ? ["--no-frozen-lockfile"] : []));

    const [, line] = new RegExp(`^${name} (.*) \\S+$`, "m").exec(
      readFileSync(REPOSITORY + page, "utf8"),
    );
    manage(...line.split(" "), inject("tarballs").typerung);
    manage("install");
    for (const [each, version] of Object.entries(versions)) {
      expect(JSON.parse(box.read(`node_modules/${each}/package.json`)).version, each).toBe(version);
    }
    return { box, run: (bin, ...args) => box.run(box.path(`node_modules/.bin/${bin}`), args) };
  }

  it.each([
    { typescript: "5.5.4", eslint: "9.22.0", "@typescript-eslint/parser": "8.30.0" },
    { typescript: "5.7.3", eslint: "9.18.0", "typescript-eslint": "8.20.0" },
  ])("keeps %j, and fixes with them", (versions) => {
    const { box, run } = installedBeside(versions);
    for (const command of [
      ["eslint", "--fix", "src"],
      ["typerung", "fix"],
    ]) {
      box.write(FILES);
      const { status, output } = run(...command);
      expect(status, output).toBe(0);
      expect(box.read("src/path.ts")).toContain("userId: UserId");
    }
  });

  it("keeps a TypeScript that is too old, and says so", () => {
    const { run } = installedBeside({ typescript: "5.4.5", eslint: "9.25.0" });
    expect(run("eslint", "src").output).toContain("5.5 or later, and this is 5.4.5");
    expect(run("typerung", "fix").output).toContain("5.5 or later is needed; this is 5.4.5");
    expect(run("typerung", "init", "--dry-run").output).toMatch(/ -D typescript@5$/m);
  });

  it("keeps an ESLint that is too old, and says so", () => {
    const { run } = installedBeside({ typescript: "5.5.4", eslint: "9.0.0" });
    expect(run("eslint", "src").output).toContain("need ESLint 9.22 or later");
    expect(run("typerung", "init", "--dry-run").output).toMatch(/ -D eslint@9$/m);
  });

  it("keeps TypeScript 7, and says what to put beside it", () => {
    const { run } = installedBeside({ typescript: "7.1.2", eslint: "10.17.0" });
    expect(run("typerung", "fix").output).toContain("npm:@typescript/typescript6");
    expect(run("typerung", "init", "--dry-run").output).toContain("npm:@typescript/typescript6");
  });
});
