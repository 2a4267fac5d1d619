import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { standing } from "./debts.ts";
import { typerung } from "./in-process.ts";

const FILE = "eslint-suppressions.json";
const RULE = "typerung/no-unbranded-id";
const CONFIG = `import typerung from "typerung/eslint-plugin";
export default typerung.configs.recommended;
`;

const owing = (noun) => `export const ${noun} = (${noun}Id: string): number => ${noun}Id.length;\n`;
const allowing = (count) => ({ "src/a.ts": { [RULE]: { count } } });
const project = (contents) =>
  projectSandbox({
    "eslint.config.js": CONFIG,
    "src/a.ts": owing("user"),
    ...contents,
  }).linkTyperung();

it("hides what ESLint suppressed while its count holds, shows all past it, and fixes none", async () => {
  const box = project({});
  expect(box.eslint("src", "--suppress-all").status).toBe(0);
  box.write({ "src/b.ts": owing("team") });
  expect((await standing(box)).fresh).toEqual([`src/b.ts:1 ${RULE}`]);
  const report = JSON.parse((await typerung(box, "report", "--format", "json")).stdout);
  expect(report.findings).toMatchObject([{ file: "src/b.ts" }]);

  const more = owing("user") + owing("order");
  await typerung(box.write({ "src/a.ts": more }), "fix");
  expect(box.read("src/a.ts")).toBe(more);
  expect(box.read("src/b.ts")).toContain("teamId: TeamId");
  expect((await standing(box)).fresh).toEqual([`src/a.ts:1 ${RULE}`, `src/a.ts:2 ${RULE}`]);
});

it("counts neither warnings nor findings under a comment", async () => {
  const box = project({
    [FILE]: `\uFEFF${JSON.stringify({ ...allowing(1), "src/b.ts": { [RULE]: { count: 1 } } })}\r\n`,
    "src/a.ts": `${owing("user")}// eslint-disable-next-line ${RULE}\n${owing("order")}`,
    "src/b.ts": `/* eslint ${RULE}: warn */\n${owing("team")}`,
  });
  expect((await standing(box)).fresh).toEqual([`src/b.ts:2 ${RULE}`]);
});

it.each([
  ["{", "eslint-suppressions.json:1 does not parse"],
  [{ "src/a.ts": 1 }, '"src/a.ts" does not hold an object of rules'],
  [allowing("1"), `${RULE} in "src/a.ts" has no count`],
])("stops on the damaged file %j", async (content, cause) => {
  const run = await typerung(project({ [FILE]: content }), "check");
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
