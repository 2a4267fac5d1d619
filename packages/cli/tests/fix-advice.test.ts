import { projectSandbox } from "@typerung/contract/test-sandbox";
import { allRules } from "@typerung/plugin/rules/index";
import { expect, test } from "vitest";
import { withoutOwnAdvice } from "../src/fix/own-advice.ts";
import { placesIn } from "../src/ids/moved-places.ts";
import { typerung } from "./in-process.ts";

test("each message that advises `typerung fix` is a whole sentence without that", () => {
  const advising = allRules
    .flatMap(({ meta }) => Object.values(meta.messages))
    .filter((message) => message.includes("typerung fix"));
  expect(advising.length).toBeGreaterThan(4);
  for (const message of advising) {
    const rest = withoutOwnAdvice(message, { ignoreComponents: true });
    expect(rest).not.toContain("typerung fix");
    expect(rest).toMatch(/^.{40,}[\w`}]\.$/);
  }
});

test("fix does not advise itself about a change that it could not make", async () => {
  const box = projectSandbox({
    "src/a.ts": 'export const isFast = (mode: string): boolean => mode === "fast";\n',
    "src/b.ts": `import { isFast } from "./a";
const run = (mode: string): boolean => isFast(mode);
export const runs = [run("fast"), run("slow")];
`,
  });
  expect((await typerung(box, "check")).stdout).toContain("run `typerung fix`");
  const { stdout } = await typerung(box, "fix", "src/a.ts");
  expect(stdout).toMatch(/affects other files\. \(no-raw-string-config\)$/m);
  expect(stdout).not.toContain("typerung fix");
});

test("a place keeps its line through an edit to a file with lone carriage returns", () => {
  const holding = (text) => ({ textOf: () => text });
  const placeOf = placesIn(holding("a\rb\rc\r"), holding("new\ra\rb\rc\r"));
  expect(placeOf("a.ts", 4)).toBe("a.ts:4");
});
