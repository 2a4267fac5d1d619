import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { standing } from "../../cli/tests/debts.ts";
import { typerung } from "../../cli/tests/in-process.ts";
import { oxlint, oxlintReports, withOxlint } from "../src/oxlint.ts";
import { documented } from "../src/projects.ts";

// matrix/oxlint.test.ts compares all rules with ESLint, and drives the language server.

const owing = (noun) =>
  `export const ${noun} = (${noun}Id: string): string => "é😀" + ${noun}Id;\n`;

it("passes on recorded debt, agrees with check on new debt, and fixes that in one run", async () => {
  const disabled = `// oxlint-disable-next-line typerung/no-unbranded-id\n${owing("shop")}`;
  const box = withOxlint(
    projectSandbox({
      ".oxlintrc.json": documented("oxlint.md", '"jsPlugins": ["typerung/oxlint"]'),
      "src/a.ts": owing("user"),
      "outside-the-tsconfig.ts": owing("user"),
    }),
  );
  await typerung(box, "check", "--update");
  box.write({ "src/a.ts": owing("user") + owing("team") + disabled + owing("order") });
  const reports = oxlintReports(box);
  expect(reports.map(({ underlined }) => underlined)).toEqual(["teamId", "orderId"]);
  expect(reports.map(({ file, line, rule }) => `${file}:${line} ${rule}`)).toEqual(
    (await standing(box)).fresh,
  );

  // Both findings share one fix, and oxlint alone would list the second as left.
  expect(oxlint(box, "--fix", "--report-unused-disable-directives", "--deny-warnings").status).toBe(
    0,
  );
  expect(box.read("src/a.ts").match(/Id: \w+\)/g)).toEqual([
    "Id: string)",
    "Id: TeamId)",
    "Id: string)",
    "Id: OrderId)",
  ]);
});
