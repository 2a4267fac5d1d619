import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { requireExhaustive } from "../rule.ts";
import {
  fixes,
  fixing,
  holdsBack,
  KIND,
  KIND_CALLS,
  suggests,
} from "../../../../tests/exhaustive-cases.ts";

const partial = (body, head = "x: Kind") => `${KIND}export function f(${head}) {\n${body}\n}`;

ruleSuite(requireExhaustive, {
  valid: [
    ...Object.entries({
      "a default": `switch (x) { case "a": return 1; default: return 0; }`,
      "an empty default": `switch (x) { case "a": console.log(1); break; default: }`,
      "code that only the rest reaches": `switch (x) { case "a": return 1; } return 0;`,
      "a last return": `switch (x) { case "a": if (Date.now()) return 1; } return 0;`,
      "code below the enclosing if": `if (Date.now()) { switch (x) { case "a": return 1; } } return 0;`,
      "a starting value": `let y = "grey"; switch (x) { case "a": y = "red"; } return y;`,
      "the rest tested next door": `switch (x) { case "a": case "b": console.log(1); } if (x === "c") console.log(2);`,
      "a mark of intent": `switch (x) {\ncase "a": console.log(1);\n// No Default\n}`,
      "switch (true)": `switch (true) { case x === "a": console.log(1); }`,
      "a label that varies": `switch (x) { case (Date.now() ? "a" : "b"): console.log(1); }`,
      "two tests": `if (x === "a") console.log(1); else if (x === "b") console.log(2);`,
    }).map(([name, body]) => ({ name, code: partial(body) })),
    ...["none", "UNSPECIFIED"].map((member) => ({
      name: `no case for ${member} in code that returns nothing`,
      code: partial(
        `switch (x) { case "a": case "b": case "c": console.log(1); }`,
        `x: Kind | "${member}"`,
      ),
    })),
    ...[`"a" | (string & {})`, "string", "any", "unknown", `"a" | object`].map((type) => ({
      name: `the open type ${type}`,
      code: partial(`switch (x) { case "a": console.log(1); }`, `x: ${type}`),
    })),
    {
      name: "typeof a value that can be anything",
      code: partial(
        `switch (typeof x) { case "string": break; } const t = typeof x; switch (t) { case "string": }`,
        "x: unknown",
      ),
    },
    {
      name: "a chain that picks a few members of many",
      code: partial(
        "if (x === 1) console.log(1); else if (x === 2) console.log(2); else if (x === 3) console.log(3);",
        "x: 1 | 2 | 3 | 4 | 5 | 6 | 7",
      ),
    },
    {
      name: "== that converts",
      code: partial(
        "if (x == 1) console.log(1); else if (x == 2) console.log(2); else if (x == 3) console.log(3);",
        `x: 1 | 2 | 3 | "1"`,
      ),
    },
    {
      name: "unresolved types and labels",
      broken: true,
      code: partial("switch (x) { case Missing.A: } switch (y) { case 1: }", "x: Kind, y: Gone"),
    },
  ],
  invalid: [
    {
      name: "adds the case, a break above it and a guard",
      ...fixing(code`
        ${KIND}export function f(x: Kind): void {
          switch (x) {
            case "a":
              console.log(1);
              break;
            case "b":
              console.log(2); // last
        +      break;
        +    case "c":
        +      // TODO(typerung): handle "c"
        +      break;
        +    default:
        +      x satisfies never;
          }
        }
      `),
      calls: KIND_CALLS,
      errors: [
        {
          messageId: "missingMembers",
          data: { subject: "x", members: '"c"', construct: "switch" },
          suggestions: [
            {
              messageId: "addThrowingCases",
              output: code`
                ${KIND}export function f(x: Kind): void {
                  switch (x) {
                    case "a":
                      console.log(1);
                      break;
                    case "b":
                      console.log(2); // last
                      break;
                    case "c":
                      throw new Error("Unhandled x: c");
                    default:
                      x satisfies never;
                  }
                }
              `,
            },
            {
              messageId: "markPartial",
              output: code`
                ${KIND}export function f(x: Kind): void {
                  switch (x) {
                    case "a":
                      console.log(1);
                      break;
                    case "b":
                      console.log(2); // last
                    // no default
                  }
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "keeps reporting a marker, even for a member that is gone",
      broken: true,
      code: partial(
        `switch (x) { case "a": case "b": case "c": break;\ncase "d":\n// TODO(typerung): handle "d"\n} /* TODO(typerung) */`,
      ),
      errors: [
        { messageId: "undecidedCase", data: { member: 'The case for "d"' } },
        { messageId: "undecidedCase", data: { member: "This case" } },
      ],
    },
  ],
});

fixes(
  "leaves the guard out where arms give a value",
  KIND_CALLS,
  code`
  ${KIND}export function f(x: Kind) {
    switch (x) {
      case "a":
      case "b":
        return 1;
  +    case "c":
  +      // TODO(typerung): handle "c"
  +      break;
    }
  }
`,
);

suggests(
  "follows braces, blank lines, quotes and missing semicolons",
  KIND_CALLS,
  code`
  export function f(x?: 'a' | 'b' | "it's\\n*/") {
      switch (x) {
          case 'a': {
              console.log('a')
              break
          }

          case 'b': {
              console.log('b')
  +            break
          }
  +
  +        case undefined: {
  +            // TODO(typerung): handle undefined
  +            break
  +        }
  +
  +        case 'it\\'s\\n*/': {
  +            // TODO(typerung): handle 'it\\'s\\n*/'
  +            break
  +        }
  +
  +        default: {
  +            x satisfies never
  +        }
      }
  }
`,
);

suggests(
  "fills an empty switch",
  ["f(true)"],
  code`
  export function f(x: boolean) {
  -  switch (x) {}
  +  switch (x) {
  +    case false:
  +      // TODO(typerung): handle false
  +      break;
  +    case true:
  +      // TODO(typerung): handle true
  +      break;
  +  }
  }
`,
);

fixes(
  "closes an inner switch before the outer one",
  ["f(1, 1)", "f(1, 2)", "f(2, 1)"],
  code`
  export function f(x: 1 | 2, y: 1 | 2) {
    switch (x) {
      case 1:
        switch (y) {
          case 1:
            return 1;
  +        case 2:
  +          // TODO(typerung): handle 2
  +          break;
        }
  +      break;
  +    case 2:
  +      // TODO(typerung): handle 2
  +      break;
    }
  }
`,
);

suggests(
  "extends a chain with ==, groups and reversed tests",
  ["f()", "f(null)", "f(3)", "f(9)"],
  code`
  export function f(x?: 1 | 2 | 3 | null) {
    if (null == x) {
      console.log(0);
    } else if (x === 1 || 2 === x) {
      console.log(1);
  +  } else if (3 === x) {
  +    // TODO(typerung): handle 3
  +  } else {
  +    x satisfies never;
    }
    console.log("done");
  }
`,
);

suggests(
  "extends a run of early exits",
  ["f(1)", "f('')", "f(true)", "f(1n)"],
  code`
  export function f(x: string | number | boolean | bigint) {
    if (typeof x === "string") return 1;
    if (typeof x === "number") return 2;
    if (typeof x === "boolean") return 3; // flags
  +  if (typeof x === "bigint") {
  +    // TODO(typerung): handle "bigint"
  +  }
  }
`,
);

for (const [name, type] of Object.entries({
  "three members": "1 | 2 | 3 | 4 | 5 | 6",
  undefined: "1 | 2 | 3 | undefined",
  "null beside a member": "1 | 2 | 3 | 4 | null",
})) {
  holdsBack(
    `only suggests cases for ${name}`,
    ["missingMembers", "addCases", "addThrowingCases", "markPartial"],
    partial("switch (x) { case 1: case 2: case 3: console.log(0); }", `x: ${type}`),
  );
}

holdsBack(
  "only suggests a test that would call the subject once more",
  ["missingMembers", "addCases", "addThrowingCases", "markPartial"],
  partial(
    "if (x() === 1) console.log(1);\nelse if (x() === 2) console.log(2);\nelse if (x() === 3) console.log(3);",
    "x: () => 1 | 2 | 3 | 4",
  ),
);
