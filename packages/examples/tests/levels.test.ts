import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { copyOfExample } from "../src/example-project.ts";
import { withMistake } from "../src/mistakes.ts";

const EXPORT_CHECK = "export src/experiments.ts --name experiments --out experiments.json --check";

const change = (name, from, to) => ({ file: `src/${name}.ts`, from, to });

const MATRIX_WITH_A_HOLE = `[
  { model: "atlas-small", strategy: "few-shot", seed: 1 },
  { model: "atlas-small", strategy: "few-shot", seed: 2 },
  { model: "atlas-small", strategy: "few-shot", seed: 3 },
  { model: "atlas-large", strategy: "few-shot", seed: 1 },
  { model: "atlas-large", strategy: "few-shot", seed: 3 },
]`;

/** One mistake for each level. `untyped` is the same slip where the other version is spelt differently. */
const MISTAKES = [
  {
    name: "an element that may be missing",
    typed: change("results", '  if (!best) return "No results.";\n', ""),
    caught: /results\.ts.* TS18048/,
  },
  {
    name: "outside data taken on trust",
    typed: change(
      "baseline",
      /baselineSchema\.parse\(.*\)/,
      'JSON.parse(readFileSync(path, "utf8")) as Baseline',
    ),
    untyped: change("baseline", / {2}if \(typeof.*\n/, ""),
    caught: /typerung\/no-unvalidated-input/,
  },
  {
    name: "a misspelt model",
    typed: change(
      "experiments",
      '"atlas-large", strategy: "step',
      '"atlas-lagre", strategy: "step',
    ),
    caught: /atlas-lagre.*typerung\/no-misspelled-literal/,
  },
  {
    name: "a misspelt strategy",
    typed: change("experiments", '"zero-shot", seed', '"zero-shoot", seed'),
    caught: /experiments\.ts.* TS\d+.*zero-shoot/,
  },
  {
    name: "a command without a handler",
    typed: change("commands", '"list" | "run"', '"list" | "run" | "compare"'),
    untyped: change("commands", '"list", "run"', '"list", "run", "compare"'),
    caught: /commands\.ts.* TS\d+[^]*'compare' is missing/,
  },
  {
    name: "a matrix with a hole",
    typed: change("experiments", /permutations\(\{[^}]*\}\)/, MATRIX_WITH_A_HOLE),
    untyped: change("experiments", /.*"atlas-large".*seed: 2.*\n/, ""),
    caught: /typerung\/complete-permutations/,
  },
  {
    name: "a whole without one of its parts",
    typed: change("experiments", ', "phase1c"]', "]"),
    untyped: change("experiments", ", ...phase1c]", "]"),
    caught: /phase1c.*typerung\/complete-composite/,
  },
  {
    name: "an unchecked flag",
    typed: change(
      "cli",
      /const \{ command, batch \} = values;\n.*\n/,
      "const { batch } = values;\nconst command = values.command as keyof typeof commands;\n",
    ),
    untyped: change("cli", /if \(!COMMANDS.*\n/, ""),
    caught: /typerung\/typed-cli-options/,
  },
  {
    name: "a worker count for one machine",
    typed: change("pool", /workerCount = .*/, "workerCount = 8;"),
    caught: /typerung\/no-hardcoded-workers/,
  },
  {
    name: "JSON that has drifted",
    typed: { file: "experiments.json", from: '"seed": 0', to: '"seed": 7' },
    caught: /^-\s+"seed": 7/m,
  },
  {
    name: "a misspelt key",
    typed: change("settings", "${strategy}.suffix", "${strategy}.sufix"),
    caught: /settings\.ts.* TS\d+.*sufix/,
  },
  {
    name: "swapped IDs",
    typed: change(
      "results",
      "resultPath(runId, best.experimentId)",
      "resultPath(best.experimentId, runId)",
    ),
    caught: /results\.ts.* TS\d+: Argument of type 'ExperimentId'/,
  },
].map((mistake, level) => ({ level, untyped: mistake.typed, ...mistake }));

const typed = copyOfExample("experiments");
const untyped = copyOfExample("experiments-before");
afterAll(() => [typed, untyped].forEach((box) => box.remove()));

/** The mistakes lie apart, so one run of each tool sees them all. */
const withAll = (box, mistakes, check) =>
  mistakes.reduce((inner, mistake) => () => withMistake(box, mistake, inner), check)();

it("runs a batch, with the same result as the untyped version", () => {
  const [after, before] = [typed, untyped].map((box) => {
    expect(box.tsc()).toMatchObject({ status: 0, output: "" });
    return box.run(process.execPath, ["dist/cli.js", "--batch", "phase1c"]);
  });
  expect(after.output).toMatch(
    /^Best: latest\/atlas-\w+-few-shot-\d scores \d+\. The baseline is 50\.\n$/,
  );
  expect(after).toEqual(before);
});

it("passes strict, and its JSON is up to date", () => {
  expect(typed.eslint(".")).toMatchObject({ status: 0, output: "" });
  expect(typed.typerung(...EXPORT_CHECK.split(" "))).toMatchObject({ status: 0 });
});

describe("with a mistake at each level", () => {
  let reports;
  beforeAll(() => {
    reports = withAll(
      typed,
      MISTAKES.map((mistake) => mistake.typed),
      () => [typed.tsc("--noEmit"), typed.eslint("."), typed.typerung(...EXPORT_CHECK.split(" "))],
    );
  });

  it.each(MISTAKES)("level $level catches $name before run time", ({ caught }) => {
    expect(reports.map(({ output }) => output).join("\n")).toMatch(caught);
  });

  it("the untyped version, under tsc --strict, lets all 12 through", () => {
    const mistakes = MISTAKES.map((mistake) => mistake.untyped);
    expect(mistakes).toHaveLength(12);
    expect(withAll(untyped, mistakes, () => untyped.tsc("--noEmit"))).toMatchObject({
      status: 0,
      output: "",
    });
  });
});
