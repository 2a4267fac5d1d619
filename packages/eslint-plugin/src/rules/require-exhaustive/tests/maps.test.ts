import { code } from "@typerung/contract/code";
import { expect, it } from "vitest";
import { reportsOn } from "../../../../tests/exhaustive-cases.ts";

const TIER = 'type Tier = "free" | "team" | "corp";';
const ENTRIES = '[["free", "grey"], ["team", "blue"]]';
const MAP = `const badge = new Map<Tier, string>(${ENTRIES});`;
const CORP = ['missingEntries "corp"'];

const using = (body, map = MAP) => `${TIER}\n${map}\nfunction f(tier: Tier) { ${body} }`;
const GET = "return badge.get(tier);";

it.each([
  GET,
  "return badge.get(tier)!.length;",
  "return badge.get(tier)?.length;",
  "const found = badge.get(tier); if (!found) throw new Error(); return found;",
  `for (const entry of badge) console.log(entry, badge.size, [...badge.keys()]); ${GET}`,
])("finds the member that a map lacks for %s", (body) => {
  expect(reportsOn(using(body))).toEqual(CORP);
});

it.each([
  `const badge: ReadonlyMap<Tier, string> = new Map(${ENTRIES});`,
  `const badge = new Map<Tier, string>(${ENTRIES} as const);`,
])("reads the keys of %s", (map) => {
  expect(reportsOn(using(GET, map))).toEqual(CORP);
});

it("names an enum's member as the other keys are named", () => {
  const text = code`
    enum Tier { Free, Team, Corp }
    class Badges {
      private readonly colours = new Map<Tier, string>([[Tier.Free, "grey"], [Tier.Team, "blue"]]);
      of(tier: Tier) { return this.colours.get(tier); }
    }
  `;
  expect(reportsOn(text)).toEqual(["missingEntries Tier.Corp"]);
});

it.each([
  'return badge.get(tier) ?? "black";',
  "return badge.has(tier) ? badge.get(tier) : 0;",
  "const found = badge.get(tier); if (found) console.log(found);",
  "const found = badge.get(tier); if (found === undefined) return 0; return found;",
])("only the strict config reports a map with the fallback %s", (body) => {
  expect(reportsOn(using(body))).toEqual([]);
  expect(reportsOn(using(body), { listFallbackMembers: true })).toEqual(CORP);
});

it.each([
  ["is filled later", using(`badge.set(tier, ""); ${GET}`)],
  ["is handed on", using(`console.log(badge); ${GET}`)],
  ["is replaced", using(`badge = new Map(); ${GET}`, MAP.replace("const", "let"))],
  ["is never asked for the member", using(`if (tier === "corp") return; ${GET}`)],
  ["says why", using(GET, `// Corp has no badge.\n${MAP}`)],
  ["has one entry", using(GET, MAP.replace(', ["team", "blue"]', ""))],
  ["has a spread", using(GET, MAP.replace("[[", "[...new Map<Tier, string>(), ["))],
  ["has a key that varies", using(GET, `declare const t: Tier; ${MAP.replace('"team"', "t")}`)],
  ["has open keys", using(GET, MAP.replace("Tier", "string"))],
  ["lacks a placeholder", using(GET).replace("corp", "none")],
  ["lacks half", using(GET).replace('"corp"', '"corp" | "edu"')],
])("leaves alone a map that %s", (_, text) => {
  expect(reportsOn(text, { listFallbackMembers: true })).toEqual([]);
});

it("sees an entry that another file adds", () => {
  const files = { "more.ts": 'import { badge } from "./case"; badge.set("corp", "gold");' };
  expect(reportsOn(using(GET, `export ${MAP}`), { files })).toEqual([]);
});
