import { programOf, sourceFileOf } from "@typerung/contract/memory-project";
import { expect, it } from "vitest";
import { namesIn } from "../../syntax/index.ts";
import { referencesTo } from "../references.ts";

/** The lines that refer to the first declaration called `name` in a.ts. */
function usesOf(name, files) {
  const program = programOf({ files });
  const declaration = namesIn(sourceFileOf(program, "a.ts"), name)[0].parent;
  const lines = referencesTo(program, declaration).map((use) => {
    const file = use.getSourceFile();
    return `${file.fileName.split("/").pop()}:${file.getLineAndCharacterOfPosition(use.end).line + 1}`;
  });
  return [...new Set(lines)].sort();
}

it("follows renamed exports and imports", () => {
  const files = {
    "a.ts": "export const size = 1;",
    "b.ts": 'export { size as length } from "./a";',
    "c.ts": 'import { length as n } from "./b";\nconsole.log(n);\nconst size = 2;',
    "d.ts": 'import * as all from "./b";\nconsole.log(all.length);',
  };
  expect(usesOf("size", files)).toEqual(["b.ts:1", "c.ts:1", "c.ts:2", "d.ts:2"]);
});

it("follows a default export", () => {
  const files = {
    "a.ts": "export default function run() {}",
    "b.ts": 'import start from "./a";\nstart();',
  };
  expect(usesOf("run", files)).toEqual(["b.ts:1", "b.ts:2"]);
});

it("finds a property in literals, patterns, strings and mapped types", () => {
  const files = {
    "a.ts": [
      "export interface Job { mode: string }",
      'const job: Job = { mode: "a" };',
      "const { mode } = job;",
      "const other: Partial<Job> = { mode };",
      'job["mode"];',
      'const unrelated = { mode: "b" };',
    ].join("\n"),
  };
  expect(usesOf("mode", files)).toEqual(["a.ts:2", "a.ts:3", "a.ts:4", "a.ts:5"]);
});

it("tells a parameter from the name that shadows it", () => {
  const files = { "a.ts": "function f(id: string) {\n  [id].map(\n(id) => id);\n}" };
  expect(usesOf("id", files)).toEqual(["a.ts:2"]);
});
