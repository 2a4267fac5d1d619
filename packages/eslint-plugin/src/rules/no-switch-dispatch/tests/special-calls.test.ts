import { code } from "@typerung/contract/code";
import { fixes, holdsBack } from "./outcomes.ts";

const calling = (callee, result) => code`
  export function run(key: "a" | "b" | "c"): ${result} {
    switch (key) {
      case "a": ${callee}("./x"); break;
      case "b": ${callee}("./y"); break;
      case "c": ${callee}("./z"); break;
    }
  }
`;

holdsBack(
  "arms that all call a function that never returns",
  `function fail(text: string): never { throw new Error(text); }\n${calling("fail", "number")}`,
  "out of reach",
);

fixes(
  "calls of require, whose paths stay where a bundler finds them",
  `declare function require(id: string): unknown;\n${calling("require", "void")}`,
  ['require("./x")'],
);
