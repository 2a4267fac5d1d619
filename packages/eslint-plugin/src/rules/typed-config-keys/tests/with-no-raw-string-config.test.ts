import { contractBreaches } from "@typerung/contract/contract-breaches";
import { lint } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import { noRawStringConfig } from "../../no-raw-string-config/rule.ts";
import { typedConfigKeys } from "../rule.ts";

const config = {
  plugins: { t: { rules: { strings: noRawStringConfig, keys: typedConfigKeys } } },
  rules: { "t/strings": "error", "t/keys": "error" },
};
const table = (entries) => `export const config: Record<string, string> = { ${entries} };\n`;
const GRID = table(`"prod.url": "a", "prod.host": "b", "dev.url": "c", "dev.host": "d"`);
const GETTER = `const get = (key: string) => config[key];\nget("dev.url");\n`;

it.each([
  ["a grid", `${GRID}config["dev.url"];`, "t/keys"],
  ["other structured keys", table(`"a.url": "a", "b.host": "b"`), "t/keys"],
  ["a misspelt read", `${GRID}config["dev.hots"];`, "t/keys"],
  ["a getter", `${GRID}${GETTER}get("prod.url");`, "t/keys"],
  ["a misspelt key through a getter", `${GRID}${GETTER}get("prod.ulr");`, "t/keys"],
  ["plain keys", table(`url: "a", host: "b"`), "t/strings"],
  ["no annotation", `export const config = { "a.url": "a", "b.url": "b" };`, "t/strings"],
])("one rule reports %s, and the fixes settle", async (_, text, ruleId) => {
  const trial = { entry: "case.ts", files: { "case.ts": text }, config };
  expect(lint(trial, "case.ts").map((message) => message.ruleId)).toEqual([ruleId]);
  expect(await contractBreaches(trial)).toEqual([]);
});
