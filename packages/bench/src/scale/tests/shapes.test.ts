import { expect, it } from "vitest";
import { compile, ruleJobs } from "../run-rules.ts";
import { SHAPES } from "../shapes.ts";

it.each(SHAPES)("every rule copes with $size $name", ({ size, text, fixes }) => {
  const counts = ruleJobs(compile(text(size)))
    .map(([rule, job]) => [rule, job().filter(({ edits }) => edits).length])
    .filter(([, count]) => count > 0);
  expect(Object.fromEntries(counts)).toEqual(fixes(size));
});
