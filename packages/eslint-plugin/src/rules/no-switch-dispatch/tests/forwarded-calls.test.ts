import { code } from "@typerung/contract/code";
import { fixes } from "./outcomes.ts";

const commands = (ship, below = "") => code`
  function build(args: string[]): void { console.log("build", args); }
  const runTests = (): void => console.log("test");
  ${ship}
  export function run(command: "build" | "test" | "ship", args: string[], loud: boolean): void {
    switch (command) {
      case "build": build(args); break;
      case "test": runTests(); break;
      case "ship": ship(args, loud); break;
    }
  }
  ${below}
`;
const calls = ["build", "test", "ship", "toString"].map((key) => `run("${key}", ["x"], true)`);
const SHIP = "(args: string[], loud: boolean): void";

fixes(
  "arms that only pass the parameters on, by listing the functions",
  commands(`function ship${SHIP} { console.log(args, loud); }`),
  ["  build,\n  test: runTests,\n  ship,\n"],
  { calls },
);

for (const [name, text] of Object.entries({
  "reads `this`": commands(
    "function ship(this: void, args: string[], loud: boolean): void { console.log(this, args, loud); }",
  ),
  "takes any number of arguments": commands(
    "function ship(args: string[], ...rest: unknown[]): void { console.log(args, rest); }",
  ),
  "is defined later": commands("", `const ship = ${SHIP} => console.log(args, loud);`),
})) {
  fixes(`with wrappers where a function ${name}`, text, ["build: (args) => build(args)"], {
    calls,
  });
}
