import { sandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { Disk } from "../../files/disk.ts";
import { Compiler } from "../compiler.ts";
import { readProject } from "../tsconfig.ts";

it("shares a file between packages with their own `paths`, until the last is released", () => {
  const config = {
    compilerOptions: { noLib: true, types: [], module: "preserve", paths: { "~/*": ["./*"] } },
  };
  const box = sandbox({
    "shared.ts": "export {};",
    "a/tsconfig.json": config,
    "a/main.ts": 'import "../shared";',
    "b/tsconfig.json": config,
    "b/main.ts": 'import "../shared";',
  });
  const disk = new Disk();
  const compiler = new Compiler(disk);
  const [a, b] = ["a", "b"].map((name) => readProject(disk, box.path(`${name}/tsconfig.json`)));
  const sharedIn = (project) =>
    compiler.load(project, new Map()).getSourceFile(box.path("shared.ts"));

  const first = sharedIn(a);
  expect(sharedIn(b) === first).toBe(true);
  compiler.release(a);
  expect(sharedIn(b) === first).toBe(true);
  compiler.release(b);
  expect(sharedIn(b) === first).toBe(false);
});
