import { sandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { BASELINE } from "../../cli/tests/debts.ts";
import { typerung } from "../../cli/tests/in-process.ts";
import { withExample } from "../src/projects.ts";

// Release 0.1.0 (commit 7fe39c2) wrote the baseline, with `typerung check --update`.
it("finds no new debt against a baseline that the first release wrote", async () => {
  const box = withExample(sandbox(), "released-baseline").linkTyperung().link("@types/node");
  for (const name of ["zod", "commander"]) box.link(name, `packages/contract/node_modules/${name}`);
  const fresh = async () =>
    JSON.parse((await typerung(box, "check", "--format", "json")).stdout).new;
  expect(await fresh()).toEqual([]);

  // Each recorded rule still reports here, so it was the entries that matched.
  const stored = JSON.parse(box.read(BASELINE));
  const recorded = Object.values(stored.files).flatMap((entries) => Object.keys(entries));
  box.write({ [BASELINE]: { ...stored, files: {} } });
  expect(new Set((await fresh()).map(({ rule }) => rule))).toEqual(
    new Set(recorded.map((entry) => entry.split(" :: ")[0])),
  );
});
