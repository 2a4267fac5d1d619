import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { Disk } from "../../files/disk.ts";
import { Compiler } from "../../project/compiler.ts";
import { Snapshot } from "../../project/snapshot.ts";
import { readProject } from "../../project/tsconfig.ts";
import { sift } from "../sift.ts";

/** Sifts changes given as `[file, old text, new text]`, and returns the new texts of those dropped. */
function droppedOf(files, swaps) {
  const box = projectSandbox(files);
  const disk = new Disk();
  const project = readProject(disk, box.path("tsconfig.json"));
  const changes = swaps.map(([name, from, text]) => {
    const start = (files[name] ?? "").indexOf(from);
    return {
      summary: text,
      edits: [{ path: box.path(name), start, end: start + from.length, text }],
    };
  });
  const { dropped, kept } = sift(new Snapshot(new Compiler(disk)), () => [{ project }], changes);
  expect(dropped.length + kept.length).toBe(swaps.length);
  return dropped.map(({ change }) => change.summary);
}

it("drops only the change that breaks an importer", () => {
  const files = {
    "src/a.ts": "export const a = 1;\nexport const b = 2;\nexport const c = 3;\n",
    "src/use.ts": 'import { a, b, c } from "./a";\nexport const sum: number = a * b * c;\n',
  };
  const swaps = [
    ["src/a.ts", "1", "10"],
    ["src/a.ts", "2", '"two"'],
    ["src/a.ts", "3", "30"],
  ];
  expect(droppedOf(files, swaps)).toEqual(['"two"']);
});

it("drops the later of two changes that only fail together", () => {
  const files = { "src/a.ts": "export const a = 1;\nexport const b = 2;\n" };
  const swaps = [
    ["src/a.ts", "a =", "same ="],
    ["src/a.ts", "b =", "same  ="],
  ];
  expect(droppedOf(files, swaps)).toEqual(["same  ="]);
});

it("is not blocked by an old error that the change moves", () => {
  const files = { "src/a.ts": 'export const a = 1;\nexport const b: number = "old";\n' };
  expect(droppedOf(files, [["src/a.ts", "1", "\n  1000"]])).toEqual([]);
});

it("sees a new error although the same change mends another", () => {
  const files = {
    "src/a.ts": 'type T = number;\nexport const a: T = "x";\nexport const b: T = 1;\n',
  };
  expect(droppedOf(files, [["src/a.ts", "number", "string"]])).toEqual(["string"]);
});

it("compiles a file that a change creates", () => {
  const swaps = [
    ["src/new/good.ts", "", "export const good = 1;"],
    ["src/bad.ts", "", "export const bad: string = 1;"],
  ];
  expect(droppedOf({ "src/a.ts": "export {};" }, swaps)).toEqual(["export const bad: string = 1;"]);
});
