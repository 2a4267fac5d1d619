import { code } from "@typerung/contract/code";
import { expect, it } from "vitest";
import { fixes, reportsOn } from "../../../../tests/exhaustive-cases.ts";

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
