import { errorsOf } from "@typerung/contract/contract-breaches";
import { fix } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import typerung from "../src/index.ts";

const config = { plugins: { typerung }, rules: typerung.upToLevel(11)[0].rules };

const JOB = `interface Job { stage: string }
const job: Job = { stage: "open" };
if (job.stage === "open") job.stage = "done";`;
const HOSTS = 'const HOSTS = { eu: "eu.example", us: "us.example" };\nconsole.log(HOSTS.eu);';
const NAMES = 'const NAMES = ["draft", "active"];\nconsole.log(NAMES[0]!.length);';
const CONFIG = `const config: Record<string, string> = { "prod.url": "a", "prod.host": "b", "dev.url": "c", "dev.host": "d" };
console.log(config["prod.url"]);`;

const fits = (type) => `const fits: ${type} = 1;`;
const spelt = (value) => `console.log((\`at:\${${value}}\` as const) === "at:home");`;

it.each([
  [fits("{ stage: string } extends Job ? 1 : 2"), JOB],
  [fits('{ job: { stage: string } } extends { job: Pick<Job, "stage"> } ? 1 : 2'), JOB],
  [fits('Job extends { stage: "open" | "done" } ? 2 : 1'), JOB],
  [`type Fits<A, B> = A extends B ? 1 : 2; ${fits("Fits<{ stage: string }, Job>")}`, JOB],
  [spelt("job.stage"), JOB],
  [spelt("HOSTS.us"), HOSTS],
  [spelt("NAMES[1]!"), NAMES],
  [fits("string extends keyof typeof config ? 1 : 2"), CONFIG],
])("narrows no type on save from which another is computed: %s", (use, declarations) => {
  const alone = { "case.ts": `${declarations}\nexport {};\n` };
  const withUse = (files) => ({ "case.ts": `${files["case.ts"]}${use}\n` });
  const fixed = (files) => fix({ files, config }, ["case.ts"]);
  expect(errorsOf({}, withUse(alone))).toEqual([]);
  expect(errorsOf({}, withUse(fixed(alone))), "the fix would break the use").not.toEqual([]);
  expect(errorsOf({}, fixed(withUse(alone)))).toEqual([]);
});
