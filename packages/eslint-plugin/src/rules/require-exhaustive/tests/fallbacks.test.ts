import { code } from "@typerung/contract/code";
import {
  fixes,
  holdsBack,
  KIND,
  KIND_CALLS,
  suggests,
} from "../../../../tests/exhaustive-cases.ts";
import { requireExhaustive } from "../rule.ts";

const strict = requireExhaustive.meta.docs.strictOptions;
const NUMBER_CALLS = ["f(1)", "f(3)", "f(4)", "f(9)"];

fixes(
  "lists the members above a default",
  KIND_CALLS,
  code`
  ${KIND}export function f(x: Kind): number {
    switch (x) {
  +    case "b": // TODO(typerung): handle "b"
  +    case "c": // TODO(typerung): handle "c"
      default:
        return 0;
      case "a":
        return 1;
    }
  }
`,
  strict,
);

fixes(
  "lists the members that reach the code below a switch",
  KIND_CALLS,
  code`
  ${KIND}export function f(x: Kind): number {
    switch (x) {
      case "a":
      case "b":
        return 1;
  +    case "c":
  +      // TODO(typerung): handle "c"
  +      break;
    }
    return 0;
  }
`,
  strict,
);

suggests(
  "lists the members of an else as a type",
  NUMBER_CALLS,
  code`
  export function f(x: 1 | 2 | 3 | 4 | 5): number {
    if (x === 1 || x === 2) {
      return 1;
    } else if (x === 3) {
      return 2;
    } else {
  +    // TODO(typerung): handle 4
  +    // TODO(typerung): handle 5
  +    x satisfies 4 | 5;
      return 0;
    }
  }
`,
  strict,
);

suggests(
  "lists the members that pass some early exits",
  NUMBER_CALLS,
  code`
  export function f(x: 1 | 2 | 3 | 4): number {
    if (x === 1 || x === 2) return 1;
    if (x === 3) return 2;
  +  // TODO(typerung): handle 4
  +  x satisfies 4;
    return 0;
  }
`,
  strict,
);

holdsBack(
  "only names the members that a ternary leaves",
  ["unlistedMembers"],
  "export const f = (x: 1 | 2 | 3 | 4) => (x === 1 ? 1 : x === 2 ? 2 : x === 3 ? 3 : 0);",
  strict,
);
