import { join } from "node:path";
import { parseWithinLimits } from "../../analysis/src/project/index.ts";
import { REPOSITORY, type Run, type Sandbox } from "@typerung/contract/sandbox";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import ts from "typescript";
import { expect, it } from "vitest";
import { NESTINGS } from "../../cli/tests/nestings.ts";

const COMMANDS = ["report", "check", "fix"];

function inSmallHeap(box: Sandbox, command: string): Run {
  const cli = join(REPOSITORY, "packages/cli/dist/bin.js");
  return box.run(process.execPath, ["--max-old-space-size=1024", cli, command]);
}

/** The most repeats with which a file is still read. */
function atTheLimit(name: string, code: (times: number) => string, most: number): string {
  let [low, high] = [1, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (typeof parseWithinLimits(name, code(middle), ts.ScriptTarget.Latest) === "string")
      high = middle - 1;
    else low = middle;
  }
  return code(low);
}

it.each(COMMANDS)("%s reads each way to nest, right up to the limit", (command) => {
  const files = Object.entries(NESTINGS).map(([name, code]) => [
    `src/${name}`,
    atTheLimit(name, code, 601),
  ]);
  const box = projectSandbox(Object.fromEntries(files), { jsx: "preserve" });
  const { status, stdout, stderr } = inSmallHeap(box, command);
  expect(stderr).toBe("");
  expect(status).toBeLessThan(2);
  expect(stdout).not.toMatch(/skipped/i);
});

it("checks a file just under the limit of tokens", () => {
  const line = (at: number): string =>
    `export function f${at}(a: string, b: number[]) { return { a, size: b.length + ${at} }; }\n`;
  const code = Array.from({ length: 17_000 }, (_, at) => line(at)).join("");
  expect(inSmallHeap(projectSandbox({ "src/a.ts": code }), "check")).toMatchObject({ status: 0 });
});

it.each(COMMANDS)("%s names and skips files of 50 MB, and dense ones under 10", (command) => {
  const huge = "export const a = [1, 2];\n".repeat(2_000_000);
  const skipped = {
    "src/huge.ts": huge,
    "src/Huge.vue": `<script lang="ts">${huge}</script>`,
    "src/dense.ts": `export const a = [${"1,".repeat(4_900_000)}];`,
  };
  const box = projectSandbox({
    ...skipped,
    "package.json": { private: true, type: "module", dependencies: { vue: "*" } },
    "src/user.ts": 'import { a } from "./huge";\nexport const size = a.length;\n',
    "src/free.ts": "export const path = (userId: string): string => userId;\n",
    "outside/huge.ts": huge,
  });
  const { status, output } = inSmallHeap(box, command);
  expect(status).toBe(1);
  const named = Object.keys(skipped).filter((name) => command !== "fix" || name.endsWith(".ts"));
  for (const name of named) expect(output).toContain(name);
});
