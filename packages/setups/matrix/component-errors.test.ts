import { join } from "node:path";
import { REPOSITORY } from "@typerung/contract/sandbox";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { IDIOMS, markedIn, UNUSED_OPTIONS } from "../../cli/tests/component-idioms.ts";

const CHECKERS = [
  {
    framework: "vue",
    command: ["vue-tsc/bin/vue-tsc.js", "--pretty", "false"],
    error: /^(\S+)\((\d+),\d+\): error/gm,
  },
  {
    framework: "svelte",
    command: ["svelte-check/bin/svelte-check", "--tsconfig=tsconfig.json", "--output=machine"],
    error: /ERROR "(\S+)" (\d+):/g,
  },
] as const;

// `npm test` has the CLI find the marked errors. This shows that the marks are right.
it.each(CHECKERS)("$framework's own checker finds just the marked errors", (checker) => {
  const { framework, command, error } = checker;
  const box = projectSandbox(IDIOMS[framework], {
    ...UNUSED_OPTIONS,
    noUncheckedIndexedAccess: true,
  });
  box.link(framework, `packages/cli/node_modules/${framework}`);
  const [script, ...args] = command;
  const { output } = box.run(process.execPath, [
    join(REPOSITORY, "packages/cli/node_modules", script),
    ...args,
  ]);
  const found = Array.from(output.matchAll(error), ([, file, line]) => `${file}:${line}`);
  expect(found.sort(), output).toEqual(
    markedIn(IDIOMS[framework]).map((each) => each.split(" ")[0]),
  );
});
