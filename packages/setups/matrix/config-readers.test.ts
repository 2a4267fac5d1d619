import { code } from "@typerung/contract/code";
import { sandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { Installation } from "../src/installation.ts";
import { MANAGERS } from "../src/managers.ts";

const SMALL = { lib: ["es2022"], types: [], skipLibCheck: true };

it("Bun keeps `paths` and decorators after init, which an `extends` array would lose", () => {
  const options = { ...SMALL, experimentalDecorators: true, paths: { "@/*": ["./src/*"] } };
  const box = sandbox({
    "package.json": { type: "module" },
    "base.json": { compilerOptions: options },
    "tsconfig.json": { extends: "./base.json", include: ["src"] },
    "src/log.ts": code`
      declare const console: { log(text: string): void };
      export const log = (...args: unknown[]): void => console.log("arguments: " + args.length);
    `,
    "src/main.ts": 'import { log } from "@/log";\nexport class A {\n  @log run() {}\n}\n',
  });
  const project = new Installation(box, { manager: "bun" }).install("typerung");
  const [bun] = MANAGERS.bun(box).install;
  project.expect(0, "typerung", "init");
  expect(project.expect(0, bun, "--no-install", "src/main.ts")).toBe("arguments: 3\n");
  expect(box.read("tsconfig.json")).toContain('"noUncheckedIndexedAccess": true');

  box.write({ "tsconfig.json": { extends: ["typerung/tsconfig/checks", "./base.json"] } });
  expect(project.expect(1, bun, "--no-install", "src/main.ts")).toContain("'@/log'");
});

it("Playwright and ts-node follow `extends` to a preset, in either package", () => {
  const box = sandbox({
    "package.json": { private: true },
    "first.ts": "export const first = (names: string[]): string => names[0];\n",
    // Playwright applies `paths` to JavaScript only under `allowJs`, which `migrate` sets.
    "tests/a.spec.js": code`
      import { test } from "@playwright/test";
      import "@/empty";
      test("runs", () => {});
    `,
    "src/empty.js": "",
  });
  const project = new Installation(box, { manager: "npm" }).install(
    "typerung",
    "@typerung/tsconfig",
    "@playwright/test@1.66.1",
    "ts-node@10.9.2",
    "typescript@5.9.3",
  );
  for (const prefix of ["typerung/tsconfig", "@typerung/tsconfig"]) {
    box.write({ "tsconfig.json": { extends: `${prefix}/strict`, compilerOptions: SMALL } });
    expect(project.expect(1, "ts-node", "first.ts")).toContain("TS2322");

    const compilerOptions = { paths: { "@/*": ["./src/*"] } };
    box.write({ "tsconfig.json": { extends: `${prefix}/migrate`, compilerOptions } });
    expect(project.expect(0, "playwright", "test", "--list")).toContain("1 test in 1 file");
  }
});

it("oxlint runs the oxlint.config.ts that init has added to", () => {
  const box = sandbox({
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: SMALL, include: ["src"] },
    "oxlint.config.ts": code`
      import { defineConfig } from "oxlint";

      export default defineConfig({
        rules: { "no-debugger": "error" },
      });
    `,
    "src/old.ts": "export const path = (userId: string) => userId;\n",
  });
  const project = new Installation(box, { manager: "npm", node: "24" });
  project.install("typerung", "oxlint@1.99.0").expect(0, "typerung", "init");
  box.write({ "src/new.ts": "export const url = (teamId: string) => teamId;\n" });
  const output = project.expect(1, "oxlint", "src");
  expect(output).toContain("TeamId");
  expect(output).not.toContain("UserId");
});
