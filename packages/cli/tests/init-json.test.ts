import { describe, expect, it } from "vitest";
import { parseJsonObject, withJsonValue, withLeadingJsonValue } from "../src/files/json-edit.ts";

describe("withJsonValue", () => {
  it.each([
    [
      "after a comment on the last line",
      '{\n  "a": 1 // one\n}',
      '{\n  "a": 1, // one\n  "b": true\n}',
    ],
    [
      "with a trailing comma",
      '{\n  "a": 1, /* one */\n}',
      '{\n  "a": 1, /* one */\n  "b": true,\n}',
    ],
    [
      "below commented-out keys",
      '{\n  "a": 1\n  // "c": 2,\n\n}',
      '{\n  "a": 1,\n  // "c": 2,\n  "b": true\n\n}',
    ],
    [
      "beside an odd layout",
      '{\n    "a":[1,2] ,"c":{}\n}',
      '{\n    "a":[1,2] ,"c":{},\n    "b": true\n}',
    ],
    [
      "with tabs and CRLF",
      '{\r\n\t"a": 1 // x\r\n}\r\n',
      '{\r\n\t"a": 1, // x\r\n\t"b": true\r\n}\r\n',
    ],
    ["on one line", '{ "a": 1 }', '{ "a": 1, "b": true }'],
    [
      "before a bracket that a comment pushed down",
      '{ "a": 1 // x\n}',
      '{ "a": 1, // x\n"b": true\n}',
    ],
    ["in an empty object", "{}\n", '{\n  "b": true\n}\n'],
    ["in an object of comments", "{ // none\n}", '{ // none\n  "b": true\n}'],
    ["in a file of comments", "// none", '// none\n{\n  "b": true\n}\n'],
    [
      "over an old value",
      '{ "b" : /* was */ false /* off */ }',
      '{ "b" : /* was */ true /* off */ }',
    ],
    ["over the last of two", '{ "b": 1, "b": 2 }', '{ "b": 1, "b": true }'],
  ])("sets a key %s", (_, before, after) => {
    expect(withJsonValue(before, ["b"], true)).toBe(after);
  });

  it("makes the objects on the way, also in place of null", () => {
    const after = '{\n\t"a": {\n\t\t"b": [1, 2]\n\t}\n}';
    expect(withJsonValue('{\n\t"a": null\n}', ["a", "b"], [1, 2])).toBe(after);
    expect(withJsonValue('{\n\t"a": {}\n}', ["a", "b"], [1, 2])).toBe(after);
  });

  it("does not take its indentation from a comment or a glob", () => {
    const before = '/*\n   Note\n */\n{\n\t"a": "src/*",\n\t"c": "**/ x"\n}';
    expect(withJsonValue(before, ["b", "c"], 1)).toContain('\n\t"b": {\n\t\t"c": 1\n\t}\n}');
  });

  it("appends to an array, and removes a key", () => {
    expect(withJsonValue('{ "a": ["x"] }', ["a", 1], "y")).toBe('{ "a": ["x", "y"] }');
    expect(JSON.parse(withJsonValue('{ "a": 1, "b": 2 }', ["a"], undefined))).toEqual({ b: 2 });
  });
});

it.each([
  ['{ // top\n  // about a\n  "a": 1\n}', '{ // top\n  "b": 2,\n  // about a\n  "a": 1\n}'],
  ['{ /* about a */ "a": 1 }', '{ "b": 2, /* about a */ "a": 1 }'],
  ['{\r\n\t"a": 1\r\n}', '{\r\n\t"b": 2,\r\n\t"a": 1\r\n}'],
])("puts a leading key above the first one's comment in %j", (before, after) => {
  expect(withLeadingJsonValue(before, ["b"], 2)).toBe(after);
});

it("names the file, the line and the cause of broken JSON", () => {
  expect(() => parseJsonObject("a.json", '{\n"a": 1\n"b": 2 }')).toThrow(
    "a.json:3 does not parse: comma expected.",
  );
  expect(() => parseJsonObject("a.json", "[]")).toThrow("a.json does not hold a JSON object.");
});
