import { code } from "@typerung/contract/code";
import { expect, it } from "vitest";
import { fixes, suggests } from "../../../../tests/exhaustive-cases.ts";
import { outcomeOf } from "../../../../tests/rule-outcomes.ts";
import { requireExhaustive } from "../rule.ts";

const SHAPE = 'type Shape = { kind: "a"; a: 1 } | { kind: "b"; b: 1 } | { kind: "c"; c: 1 };';
const CALLS = ["f({ kind: 'a', a: 1 })", "f({ kind: 'c', c: 1 })", "f({ kind: 'wire' })"];

fixes(
  "writes no braces in a chain that has none, whatever its strings say",
  CALLS,
  code`
    ${SHAPE}
    export function f(x: Shape): void {
      if (x.kind === "a") console.log(x.a);
      else if (x.kind === "b") console.log(x.b);
      else if (x.kind === "c") console.log("what if", x.c);
    +  else x satisfies never;
    }
  `,
);

fixes(
  "braces a last arm whose own if would take the else",
  CALLS,
  code`
    ${SHAPE}
    export function f(x: Shape): void {
      if (x.kind === "a") console.log(x.a);
      else if (x.kind === "b") console.log(x.b);
    -  else if (x.kind === "c") for (const n of [0, 1]) if (n) console.log(n);
    +  else if (x.kind === "c") { for (const n of [0, 1]) if (n) console.log(n); }
    +  else x satisfies never;
    }
  `,
);

fixes(
  "guards the key of an object that a type guard made a union",
  CALLS,
  code`
    ${SHAPE}
    const isShape = (x: unknown): x is Shape => !!x;
    export function f(x: unknown): void {
      if (!isShape(x)) return;
      if (x.kind === "a") console.log(x.a);
      else if (x.kind === "b") console.log(x.b);
      else if (x.kind === "c") console.log(x.c);
    +  else x.kind satisfies never;
    }
  `,
);

const optional = (shape) => code`
  ${shape}
  export function f(x?: Shape): void {
    if (x?.kind === "a") console.log(x.a);
    else if (x?.kind === "b") console.log(x.b);
    else if (x?.kind === "c") console.log(x.c);
  }
`;

it("asks for no case for an object that `?.` skips", async () => {
  const source = optional(SHAPE);
  expect(await outcomeOf(requireExhaustive, source)).toEqual({ text: source, left: [] });
});

suggests(
  "tests for a missing object while its key still compiles",
  [...CALLS, "f()"],
  code`
    ${SHAPE.replace("=", '= { kind: "d" } |')}
    export function f(x?: Shape): void {
      if (x?.kind === "a") {
        console.log(x.a);
      } else if (x?.kind === "b") {
        console.log(x.b);
      } else if (x?.kind === "c") {
        console.log(x.c);
    +  } else if (x?.kind === undefined) {
    +    // TODO(typerung): handle undefined
    +  } else if (x?.kind === "d") {
    +    // TODO(typerung): handle "d"
    +  } else {
    +    x satisfies never;
      }
    }
  `,
);

fixes(
  "puts the guard beside a fallback that a blank line sets apart",
  CALLS,
  code`
    ${SHAPE}
    export function f(x: Shape): number {
      if (x.kind === "a") return x.a;
      if (x.kind === "b") return x.b;
      if (x.kind === "c") return x.c;

    +  x satisfies never;
      // From an older client.
      return 0;
    }
  `,
);
