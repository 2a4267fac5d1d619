import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { expect, it } from "vitest";
import { fixes, fixing, holdsBack, KIND, KIND_CALLS } from "../../../../tests/exhaustive-cases.ts";
import { outcomeOf } from "../../../../tests/rule-outcomes.ts";
import { requireExhaustive } from "../rule.ts";

const STRICT = requireExhaustive.meta.docs.strictOptions;
const complete = (body, rest = "") =>
  `switch (x) { case "a": case "b": case "c": ${body} ${rest} }`;
const NEVER =
  "function unreachable(value: never): never { throw new Error(`Bad ${String(value)}`); } ";

ruleSuite(requireExhaustive, {
  valid: [
    ...Object.entries({
      "a return type": `function f(x: Kind): number { ${complete("return 1;")} }`,
      "a promised type": `async function f(x: Kind): Promise<number> { ${complete("return 1;")} }`,
      "a callback's type": `const f: (x: Kind) => number = (x) => { ${complete("return 1;")} };`,
      "definite assignment": `function f(x: Kind) { let y: number; ${complete("y = 1;")} y = y + 1; return y; }`,
      "a use that needs a value": `function f(x: Kind) { let y; ${complete("y = 1;")} return y.toFixed(); }`,
      "a field": `class C { y: number; constructor(x: Kind) { ${complete("this.y = 1;")} } }`,
      "a helper": `${NEVER}function f(x: Kind) { ${complete("break;", "default: unreachable(x);")} }`,
      "a helper below": `${NEVER}function f(x: Kind) { ${complete("return;")} unreachable(x); }`,
      "a variable": `function f(x: Kind) { ${complete("break;", "default: const _: never = x;")} }`,
      "an error class": `class Bad { constructor(_: never) {} } function f(x: Kind) { ${complete("break;", "default: throw new Bad(x);")} }`,
      "a default that members share": `function f(x: Kind) { ${complete("", "default: console.log(1);")} }`,
      "a default that members fall into": `function f(x: Kind) { ${complete("console.log(1);", "default: console.log(2);")} }`,
      "an outer test": `function f(x: Kind | 1) { if (x === "a" || x === "b" || x === "c") ${complete("break;")} }`,
    }).map(([name, text]) => ({ name, code: KIND + text })),
    {
      name: "noImplicitReturns",
      compilerOptions: { noImplicitReturns: true },
      code: `${KIND}function f(x: Kind) { ${complete("return 1;")} }`,
    },
  ],
  invalid: [
    {
      name: "guards a void function without throwing",
      ...fixing(code`
        ${KIND}export function f(x: Kind): void {
          switch (x) {
            case "a":
              return;
            case "b":
            case "c":
              console.log(x);
        +      break;
        +    default:
        +      x satisfies never;
          }
        }
      `),
      calls: KIND_CALLS,
      errors: [{ messageId: "missingGuard", data: { subject: "x", construct: "switch" } }],
    },
  ],
});

const switching = (before, body, after, head = "(x: Kind)") => code`
  ${KIND}${before}export function f${head} {
    switch (x) {
      case "a":
      case "b":
      case "c":
        ${body}
  ${after.join("\n  ")}
  }
`;
const BELOW = ["  }", "+  x satisfies never;"];

fixes(
  "keeps an inferred return type",
  KIND_CALLS,
  switching("", "return 1;", BELOW) + 'f("a").toFixed();',
);
fixes("guards the code below", KIND_CALLS, switching("", "return 1;", [...BELOW, "  return 0;"]));
fixes(
  "guards a function that may return undefined",
  KIND_CALLS,
  switching(
    "",
    "return 1;",
    ["+    default:", "+      x satisfies never;", "  }"],
    "(x: Kind): 1 | undefined",
  ),
);
holdsBack(
  "only suggests a throw where a value is promised and dead code is forbidden",
  ["missingGuard", "addThrowingGuard"],
  switching("const Error = 1; ", "return Error;", ["  }"]),
  { compilerOptions: { allowUnreachableCode: false } },
);

for (const [name, ...lines] of [
  ["keeps what is thrown", "+      x satisfies never;", '      throw new Error("other");'],
  [
    "uses a helper that throws the same",
    "-      throw new Error(`Bad ${String(x)}`);",
    "+      return unreachable(x);",
  ],
  [
    "removes a cast that defeats the helper",
    "-      return unreachable(x as never);",
    "+      return unreachable(x);",
  ],
]) {
  fixes(
    name,
    KIND_CALLS,
    switching(`export ${NEVER}`, "return 1;", ["    default:", ...lines, "  }"]),
  );
}

fixes(
  "names a call's result",
  KIND_CALLS,
  code`
  ${KIND}export function f(x: Kind) {
    const event = { getType: () => (console.log("asked"), x) };
  -  switch (event.getType()) {
  +  const eventType = event.getType();
  +  switch (eventType) {
      case "a":
      case "b":
      case "c":
        break;
  -    default: console.log("other");
  +    default:
  +      eventType satisfies never;
  +      console.log("other");
    }
  }
`,
);

fixes(
  "gives an else its braces",
  KIND_CALLS,
  code`
  ${KIND}export function f(x: Kind) {
    if (x === "a" || x === "b") console.log(1)
    else if (x === "c") console.log(2)
  -  else [3].forEach((each) => console.log(each)) // rest
  +  else {
  +    x satisfies never;
  +    [3].forEach((each) => console.log(each)) // rest
  +  }
  }
`,
);

fixes(
  "guards a name that cannot open a statement where the fallback reads it",
  KIND_CALLS,
  code`
  ${KIND}export function f(type: Kind) {
    switch (type) {
      case "a":
      case "b":
      case "c":
        return 1;
      default:
  -      console.log("other", type);
  +      console.log("other", type satisfies never);
        return 0;
    }
  }
`,
);

holdsBack(
  "only suggests a guard for such a name where there is no fallback",
  ["missingGuard", "addThrowingGuard"],
  `${KIND}export function f(type: Kind) { ${complete("break;").replace("(x)", "(type)")} }`,
);

for (const [name, body] of Object.entries({
  "a ternary chain": 'return x === "a" ? 1 : x === "b" ? 2 : x === "c" ? 3 : 0;',
  "a name that cannot open a statement": `const type = x; ${complete("return 1;", "default: return 0;").replace("(x)", "(type)")}`,
  "a name that the switch shadows": complete("break;", "default: { const x = 1; return x; }"),
})) {
  const text = `${KIND}export function f(x: Kind) { ${body} }`;
  it(`leaves the fallback of ${name} alone`, async () => {
    expect(await outcomeOf(requireExhaustive, text)).toEqual({ text, left: [] });
  });
  holdsBack(`only the strict config reports ${name}`, ["missingGuard"], text, STRICT);
}

for (const [name, body] of Object.entries({
  "a variable that the arms narrow": `let y: string | number = ""; ${complete("y = 1;")} return y;`,
  "a value that the arms check": `const y = [1].at(0); ${complete("if (!y) return 0;")} return y + 1;`,
  "a variable with no type": `let y; ${complete("y = 1;")} return { y };`,
})) {
  holdsBack(
    `does not widen ${name}`,
    ["missingGuard", "addThrowingGuard"],
    `${KIND}export function f(x: Kind) { ${body} }`,
    STRICT,
  );
}

holdsBack(
  "does not run a getter again when the arms need its narrowing",
  ["missingGuard"],
  `${KIND}export function f(o: { get x(): Kind }) { switch (o.x) { case "a": case "b": case "c": console.log(o.x); } }`,
);

holdsBack(
  "does not guess how an object narrows once a sibling has picked it",
  ["missingGuard"],
  `${KIND}export function f({ ok, data }: { ok: true; data: { x: Kind } } | { ok: false; data: { x: 1 } }) {
    if (ok) switch (data.x) { case "a": case "b": case "c": console.log(data); }
  }`,
);

fixes(
  "widens a variable that only goes where the wider type is welcome",
  KIND_CALLS,
  code`
  ${KIND}export function f(x: Kind): string | null {
    let y: string | null = null;
    switch (x) {
      case "a":
      case "b":
      case "c":
        y = x;
        break;
  +    default:
  +      x satisfies never;
    }
    console.log(y);
    return y;
  }
`,
);
