import { programOf, sourceFileOf } from "@typerung/contract/memory-project";
import { expect, it } from "vitest";
import { namesIn } from "../../syntax/index.ts";
import { referentOf } from "../declarations.ts";

it.each([
  ["a shorthand property", "size", "let size = 1; export const box = { size };"],
  ["the target in a pattern", "size", "let size = 1, least = 0; ({ size = least } = {});"],
  ["the default in a pattern", "least", "let size = 1, least = 0; ({ size = least } = {});"],
])("takes %s for its variable", (_, name, text) => {
  const program = programOf({ files: { "a.ts": text } });
  const checker = program.getTypeChecker();
  const [declared, used] = namesIn(sourceFileOf(program, "a.ts"), name);
  expect(referentOf(checker, used).valueDeclaration.pos).toBe(declared.parent.pos);
});
