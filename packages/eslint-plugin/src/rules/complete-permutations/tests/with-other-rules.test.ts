import { contractBreaches } from "@typerung/contract/contract-breaches";
import { fix } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import typerung from "../../../index.ts";

it("waits while another rule narrows the type of an axis", async () => {
  const rows = ["eu", "us"].flatMap((region) =>
    [1, 2, 3].map((n) => `  { region: "${region}", n: ${n} },\n`),
  );
  const text = `interface Run {\n  region: string; // "eu", "us"\n  n: number;\n}\n\nexport const runs: Run[] = [\n${rows.join("")}];\n`;
  const rules = {
    "typerung/complete-permutations": "error",
    "typerung/no-raw-string-config": "error",
  };
  const trial = {
    entry: "case.ts",
    files: { "case.ts": text },
    calls: ["runs"],
    config: { plugins: { typerung }, rules },
  };
  expect(await contractBreaches(trial)).toEqual([]);
  expect(fix(trial, ["case.ts"])["case.ts"]).toMatch(/region: Region;[^]*flatMap/);
});
