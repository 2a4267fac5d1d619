import { expect, it } from "vitest";
import { valuesListedIn } from "./listed-values.ts";

it.each([
  '// "eu", "us"',
  "// 'eu' | 'us'",
  "// eu | us",
  "/* `eu` or `us` */",
  '/** The region: "eu" (the default) or "us". */',
  '/** Where it runs ("eu" or "us"). Defaults to "eu". */',
  '// Must be one of "eu", "us"',
  '// Region for the deployment: "eu", "us"',
  '// region "eu" or "us"',
  "// one of: eu, us",
  '/**\n * - `"eu"`: Frankfurt\n * - `"us"`: Virginia\n */',
])("reads the list in %j", (comment) => {
  expect(valuesListedIn(comment)).toEqual(["eu", "us"]);
});

it.each([
  '// "eu"',
  '// e.g. "eu", "us"',
  '// "eu", "us", etc.',
  '// "eu", "us" or a host name',
  '// Ignored when the region is "eu" or "us".',
  '// Must not be "eu" or "us".',
  '// "eu" or "us". Old rows have "ap".',
  '// "/eu", "/us"',
  "// string | null",
  "// See `parse` and `format`.",
  "// Joins `first` and `last`.",
])("finds no list in %j", (comment) => {
  expect(valuesListedIn(comment)).toBeUndefined();
});
