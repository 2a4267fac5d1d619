import { expect, it } from "vitest";
import { valuesListedIn } from "../listed-values.ts";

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
  "// Allowed values: eu, us",
  "/** Possible values are eu or us. */",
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
  "// Must not be one of eu, us",
  "// Comma-separated values, trimmed",
  "// eu, us, ap",
  "// See `parse` and `format`.",
  "// Joins `first` and `last`.",
])("finds no list in %j", (comment) => {
  expect(valuesListedIn(comment)).toBeUndefined();
});

it.each([
  ["// asc or desc", ["asc", "desc"]],
  ["// json, yaml, or toml", ["json", "yaml", "toml"]],
  ["/** GET, PUT, POST */", ["GET", "PUT", "POST"]],
  ["// short, trimmed", undefined],
  ["// required, unique, indexed", undefined],
  ["// name or id", undefined],
  ["// CA, NY, TX", undefined],
  ["// json, yaml, etc", undefined],
  ["// set by the server, or guessed", undefined],
])("reads the bare words in %j on a choice as %j", (comment, values) => {
  expect(valuesListedIn(comment, true)).toEqual(values);
});
