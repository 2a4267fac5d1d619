import { observe } from "@typerung/contract/behaviour";
import { code } from "@typerung/contract/code";
import { fix } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import { fixes, holdsBack, trialOf } from "./outcomes.ts";

// The fix contract's one exception, and where it is off.

const complete = (parameter = "key: Key", key = "key", arms = [1, 2, 3]) => code`
  type Key = "a" | "b" | "c";
  export function rank(${parameter}): number {
    switch (${key}) {
      case "a": return ${arms[0]};
      case "b": return ${arms[1]};
      case "c": return ${arms[2]};
    }
  }
`;
const HANDLERS = ["Date.now()", "Math.random()", "Number()"];

it.each([
  ["a table gives undefined", complete(), /undefined$/],
  ["handlers throw", complete("key: Key", "key", HANDLERS), /TypeError/],
])("for a value outside a complete switch's type, %s", async (_, text, outcome) => {
  const files = fix(await trialOf(text, {}, false), ["case.ts"]);
  expect(files["case.ts"]).not.toMatch(/switch|typeof|hasOwn/);
  expect((await observe(files, "case.ts", ["rank('other')"])).at(-1)).toMatch(outcome);
});

for (const [name, text] of Object.entries({
  "a cast": complete("text: string", "text as Key"),
  "a caller's cast": `${complete()}export const f = (text: string) => rank(text as Key);`,
  "a caller's `!`": `${complete()}export const f = (key?: Key) => rank(key!);`,
  "a field that is given `any`": `${complete("job: Job", "job.key")}
    interface Job { key: Key }
    export const parse = (raw: any): Job => ({ key: raw.key });`,
  "parsed JSON": `${complete()}export function f(text: string) {
    const { key }: { key: Key } = JSON.parse(text);
    return rank(key);
  }`,
})) {
  holdsBack(`a key that comes from ${name}`, text, "unchecked data");
}

fixes("a key that is cast from a member", `${complete()}rank("a" as Key);`, ["rankByKey[key]"], {
  calls: ["rank('b')"],
});

for (const [name, text] of Object.entries({
  "an optional key": complete("key?: Key", "key", HANDLERS),
  "any closed key": complete(),
})) {
  holdsBack(`${name} without strictNullChecks`, text, "without `strictNullChecks`", {
    compilerOptions: { strict: false },
  });
}

holdsBack(
  "handlers whose new throw a catch would see",
  complete("key: Key", "key", HANDLERS).replace(/switch[^}]*\}/, "try { $& } catch { return 0; }"),
  "no longer skip",
);

fixes(
  "handlers in a function that may give undefined, and still does",
  complete("key: Key", "key", HANDLERS).replace("): number", "): number | undefined"),
  ["[key]?.()"],
  { calls: ["rank('c')", "rank('other')", "rank()"] },
);
