import { renameSync, rmSync } from "node:fs";
import { Sandbox } from "@typerung/contract/sandbox";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Editor } from "../src/editor.ts";

const union = (...members) => `export type Status = "${members.join('" | "')}";\n`;

const TWO = union("open", "shut");
const THREE = union("open", "shut", "ajar");

const USER = `import type { Status } from "./status";

export function log(status: Status, lines: string[]): void {
  switch (status) {
    case "open":
      lines.push("o");
      break;
    case "shut":
      lines.pop();
      break;
  }
}
`;

const IDS = "export const key = (userId: string, taskId: string): string => userId + taskId;\n";

const tsconfig = (options = {}) => ({
  compilerOptions: {
    strict: true,
    noEmit: true,
    lib: ["es5"],
    types: [],
    module: "preserve",
    moduleResolution: "bundler",
    ...options,
  },
});

// The parser that this package exports has no `clearCaches`.
const CONFIG = `import typerung from "typerung/eslint-plugin";
import tseslint from "typescript-eslint";
export default [
  ...typerung.configs.recommended,
  {
    files: ["watched-*/**"],
    languageOptions: { parser: tseslint.parser, parserOptions: { projectService: false, project: true } },
  },
];
`;

const messages = (problems) => problems.map(({ message }) => message).join("\n");

const box = new Sandbox({ "eslint.config.mjs": CONFIG }).linkTyperung().link("typescript-eslint");
let editor;
let projects = 0;
beforeAll(async () => void (editor = await Editor.start(box)));
afterAll(async () => {
  await editor.quit();
  box.remove();
});

/** A project of its own, with `user.ts` open. It gives the path of one of its files. */
async function project(files, kind = "project") {
  const folder = `${kind}-${++projects}`;
  const at = (name) => `${folder}/${name}`;
  const contents = { "tsconfig.json": tsconfig(), "user.ts": USER, ...files };
  for (const [name, content] of Object.entries(contents)) box.write({ [at(name)]: content });
  await editor.open(at("user.ts"));
  return at;
}

/** Saves `user.ts`, and expects the fix for two members. */
async function expectGuard(at) {
  const saved = await editor.save(at("user.ts"));
  expect(saved).toContain("satisfies never");
  expect(saved).not.toContain("ajar");
}

/** Saves `user.ts`, and expects the fix for three members. */
async function expectNewCase(at) {
  expect(await editor.save(at("user.ts"))).toContain('case "ajar"');
}

describe("the fix follows a type that", () => {
  it("changes on disk, in a file that was never opened", async () => {
    const at = await project({ "status.ts": TWO });
    box.write({ [at("status.ts")]: THREE });
    await expectNewCase(at);
  });

  it("changes on disk to a text of the same length, twice", async () => {
    const at = await project({ "status.ts": union("open", "shut", "gone") });
    box.write({ [at("status.ts")]: union("open", "shut", "lost") });
    expect(messages(await editor.problems(at("user.ts")))).toContain('"lost"');
    box.write({ [at("status.ts")]: THREE });
    await expectNewCase(at);
  });

  it("changes on disk after its tab was closed", async () => {
    const at = await project({ "status.ts": THREE });
    await editor.open(at("status.ts"));
    await editor.close(at("status.ts"));
    box.write({ [at("status.ts")]: TWO });
    await expectGuard(at);
  });

  it("is edited and saved", async () => {
    const at = await project({ "status.ts": TWO });
    await editor.open(at("status.ts"));
    await editor.type(at("status.ts"), THREE);
    await editor.save(at("status.ts"));
    await expectNewCase(at);
  });

  it("changes with many other files in a checkout", async () => {
    const others = (value) =>
      Object.fromEntries(
        Array.from({ length: 30 }, (_, n) => [`other-${n}.ts`, `export default ${value};\n`]),
      );
    const at = await project({ "status.ts": TWO, ...others(1) });
    for (const [name, text] of Object.entries({ "status.ts": THREE, ...others(2) }))
      box.write({ [at(name)]: text });
    await expectNewCase(at);
  });

  it("moves to another file", async () => {
    const at = await project({ "status.ts": TWO });
    rmSync(box.path(at("status.ts")));
    box.write({ [at("status/index.ts")]: THREE });
    await expectNewCase(at);
  });

  it("comes with a folder that is put in the place of another", async () => {
    const at = await project({ "status/index.ts": TWO, "next/index.ts": THREE });
    rmSync(box.path(at("status")), { recursive: true });
    renameSync(box.path(at("next")), box.path(at("status")));
    await expectNewCase(at);
  });

  it("is extended by a new file", async () => {
    const at = await project({
      "status.ts": "export type Status = keyof Statuses;\n",
      "statuses.d.ts": "interface Statuses { open: 1; shut: 1 }\n",
    });
    box.write({ [at("more/statuses.d.ts")]: "interface Statuses { ajar: 1 }\n" });
    await expectNewCase(at);
  });

  it("is generated anew in node_modules", async () => {
    const at = await project({
      "status.ts": 'export type { Status } from "client";\n',
      "node_modules/client/index.d.ts": TWO,
    });
    box.write({ [at("node_modules/client/index.d.ts")]: THREE });
    await expectNewCase(at);
  });

  it("depends on an extended tsconfig that changes", async () => {
    const at = await project({
      "tsconfig.json": { extends: "./base.json" },
      "base.json": tsconfig({ paths: { status: ["./two.ts"] } }),
      "status.ts": 'export type { Status } from "status";\n',
      "two.ts": TWO,
      "three.ts": THREE,
    });
    box.write({ [at("base.json")]: tsconfig({ paths: { status: ["./three.ts"] } }) });
    await expectNewCase(at);
  });
});

it("makes no fix from a type that was deleted", async () => {
  const at = await project({ "status.ts": THREE });
  rmSync(box.path(at("status.ts")));
  expect(await editor.save(at("user.ts"))).toBe(USER);
});

it("keeps a parameter wide for a caller in a new file", async () => {
  const user = `export function sort(order: string): number {
  return order === "asc" ? 1 : order === "desc" ? -1 : 0;
}
export const both = [sort("asc"), sort("desc")];
`;
  const at = await project({ "user.ts": user });
  box.write({
    [at("caller.ts")]:
      'import { sort } from "./user";\nexport const by = (text: string) => sort(text);\n',
  });
  expect(await editor.save(at("user.ts"))).toBe(user);
});

describe("while another file is unsaved", () => {
  async function withUnsavedMember(user) {
    const at = await project({ "status.ts": TWO, "user.ts": user });
    await editor.open(at("status.ts"));
    await editor.type(at("status.ts"), THREE);
    return at;
  }

  it("makes only the fixes that hold whether it is saved or not", async () => {
    const at = await withUnsavedMember(USER + IDS);
    const saved = await editor.save(at("user.ts"));
    expect(saved).not.toMatch(/ajar|never/);
    expect(saved).toContain("userId: UserId, taskId: TaskId");
    await editor.save(at("status.ts"));
    await expectNewCase(at);
  });

  it("offers the other fixes in the menu, and names the file", async () => {
    const at = await withUnsavedMember(USER);
    const [problem] = await editor.problems(at("user.ts"));
    const [action] = await editor.quickFixes(at("user.ts"), problem);
    expect(action.title).toContain("status.ts has unsaved changes");
  });

  it("makes no fix from text that was discarded", async () => {
    const at = await withUnsavedMember(USER);
    await editor.close(at("status.ts"));
    expect(await editor.save(at("user.ts"))).toBe(USER);
    await editor.open(at("status.ts"));
    await expectGuard(at);
  });

  it("tells the same of a file in a referenced project, beside two copies of a package", async () => {
    const copy = (folder) => ({
      [`${folder}node_modules/twice/package.json`]: { name: "twice", version: "1.0.0" },
      [`${folder}node_modules/twice/index.d.ts`]: "export type Twice = 2;\n",
      [`${folder}copy.ts`]: 'export type { Twice } from "twice";\n',
    });
    const at = await project({
      "tsconfig.json": { ...tsconfig(), include: ["*.ts"], references: [{ path: "status" }] },
      "status/tsconfig.json": tsconfig({ composite: true, noEmit: false, outDir: "dist" }),
      "status/index.ts": `${TWO}export type { Twice } from "./copy";\n`,
      ...copy(""),
      ...copy("status/"),
    });
    const text = box.read(at("status/index.ts"));
    await editor.open(at("status/index.ts"));
    await editor.type(at("status/index.ts"), text.replace(TWO, THREE));
    expect(await editor.save(at("user.ts"))).toBe(USER);
    await editor.type(at("status/index.ts"), `${text}export const unrelated = 1;\n`);
    await expectGuard(at);
  });
});

it("does the same under parserOptions.project", async () => {
  const at = await project({ "status.ts": union("open", "shut", "gone") }, "watched");
  box.write({ [at("status.ts")]: union("open", "shut", "lost") });
  expect(messages(await editor.problems(at("user.ts")))).toContain('"lost"');
  rmSync(box.path(at("status.ts")));
  box.write({ [at("status/index.ts")]: THREE });
  await expectNewCase(at);
});
