import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { Disk } from "../../files/disk.ts";
import { Compiler } from "../../project/compiler.ts";
import { Snapshot } from "../../project/snapshot.ts";
import { readProject } from "../../project/tsconfig.ts";
import { Migration } from "../migration.ts";
import { PLAIN_FIX } from "../request.ts";
import { readScope } from "../scope.ts";

/** Runs a planner for each `[file, old text, new text]`, and so makes each in a round of its own. */
async function settled(files, swaps) {
  const box = projectSandbox(files);
  const disk = new Disk();
  const snapshot = new Snapshot(new Compiler(disk));
  const projects = [readProject(disk, box.path("tsconfig.json"))];
  const codebase = { root: box.root, projects, dependents: [] };
  const request = { ...PLAIN_FIX, cwd: box.root };
  const scope = await readScope(snapshot, codebase, request);
  const formatting = { notes: [], changesTo: () => new Map() };
  const migration = new Migration({ snapshot, codebase, scope, request, formatting });
  migration.settle(
    swaps.map(([name, from, text]) => ({
      activity: text,
      plan(context) {
        const path = box.path(name);
        const start = context.snapshot.textOf(path).indexOf(from);
        const edits = [{ path, start, end: start + from.length, text }];
        return start < 0 ? [] : [{ summary: text, edits }];
      },
    })),
  );
  return migration;
}

const RELAYED = {
  "src/a.ts": "export const size = 1;\nexport const other = 2;\n",
  "src/b.ts": 'import { size } from "./a";\nexport const relayed = size;\n',
};

it("drops a change that breaks a file which does not name what it edits", async () => {
  const { made, omissions } = await settled(
    { ...RELAYED, "src/c.ts": 'import { relayed } from "./b";\nexport const c = relayed * 2;\n' },
    [
      ["src/a.ts", "1", '"one"'],
      ["src/a.ts", "2", "5"],
    ],
  );
  expect(made).toEqual(["5"]);
  expect(omissions).toEqual([expect.stringMatching(/^Dropped "one": .*src\/c\.ts:2 TS2362/)]);
});

it("sees a new error there, although an old one with the same message has gone", async () => {
  const { made } = await settled(
    {
      "src/a.ts": "export const isOn = true;\n",
      "src/b.ts": `import { isOn } from "./a";
export type If<A, B> = typeof isOn extends true ? A : B;`,
      "src/c.ts": `import type { If } from "./b";
export const first: If<number, string> = "";
export const second: If<string, number> = "";
export const last = 1;`,
    },
    [
      ["src/c.ts", "= 1", "= 2"],
      ["src/a.ts", "true", "false"],
    ],
  );
  expect(made).toEqual(["= 2"]);
});

it("is not blocked by an old error that several rounds move", async () => {
  const { made } = await settled(
    { "src/a.ts": 'export const a = 1;\nexport const b = 2;\nexport const c: number = "old";\n' },
    [
      ["src/a.ts", "1", "\n  333"],
      ["src/a.ts", "2", "\n  4444"],
    ],
  );
  expect(made).toHaveLength(2);
});
