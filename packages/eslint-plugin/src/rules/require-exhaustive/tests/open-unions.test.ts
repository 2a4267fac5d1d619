import { code } from "@typerung/contract/code";
import { expect, it } from "vitest";
import { fixes, holdsBack, reportsOn } from "../../../../tests/exhaustive-cases.ts";

const width = (others, rest = "") => code`
  function f(value: "auto" | "half" | ${others}) {
    switch (value) { case "auto": return 1; case "half": return 2; ${rest} }
  }
`;

it.each(["number", "string[]", "`${number}px`", "number | boolean | undefined"])(
  "counts the named members beside %s",
  (open) => {
    expect(reportsOn(width(`"full" | ${open}`))).toEqual(['missingMembers "full"']);
    expect(reportsOn(width(open))).toEqual([]);
  },
);

it("takes names beside any string for hints", () => {
  expect(reportsOn(width('"full" | number | (string & {})'))).toEqual([]);
});

const strict = { listFallbackMembers: true };

it("lists the hints that a switch leaves out, unless it picks few of them", () => {
  const hinted = (others) => reportsOn(width(`${others} | (string & {})`), strict);
  expect(hinted('"full"')).toEqual(['unlistedMembers "full"']);
  expect(hinted('"a" | "b" | "c" | "d" | "e"')).toEqual([]);
  expect(reportsOn(width("(string & {})"), strict)).toEqual([]);
});

const byTag = (tags, rest) => code`
  export function f(value: unknown) {
    switch (typeof value) { ${tags.map((tag) => `case "${tag}":`).join(" ")} return 1; ${rest} }
    return 2;
  }
`;

it("leaves the tags of an unknown value alone, without the option or where few are tested", () => {
  expect(reportsOn(byTag(["string", "number", "object"], ""))).toEqual([]);
  expect(reportsOn(byTag(["string", "number"], ""), strict)).toEqual([]);
});

holdsBack(
  "suggests the tags that an unknown value leaves to a default",
  ["unlistedMembers", "addCases"],
  byTag(["string", "number", "object"], "default: break;"),
  strict,
);

holdsBack(
  "adds no tag to a switch that would then narrow the code below",
  ["unlistedMembers", "markPartial"],
  byTag(["string", "number", "object"], ""),
  strict,
);

it("leaves a named member to the fallback of the rest", () => {
  const text = width('"full" | number', "default: return value;");
  expect(reportsOn(text)).toEqual([]);
  expect(reportsOn(text, { listFallbackMembers: true })).toEqual(['unlistedMembers "full"']);
});

fixes(
  "adds a named member, and no guard",
  ["f('auto')", "f('full')", "f(3)"],
  code`
    export function f(value: "auto" | "half" | "full" | number): void {
      switch (value) {
        case "auto":
        case "half":
          console.log(value);
          break;
    +    case "full":
    +      // TODO(typerung): handle "full"
    +      break;
      }
    }
  `,
);
