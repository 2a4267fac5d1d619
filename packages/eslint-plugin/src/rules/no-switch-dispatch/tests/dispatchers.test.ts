import { code } from "@typerung/contract/code";
import { errorsOf } from "@typerung/contract/contract-breaches";
import { fix } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import { closedCalls, fixes, holdsBack, ignores, openCalls, trialOf } from "./outcomes.ts";

const REFUSAL = "throw new Error(`No such task: ${task}`);";
const tasks = (names, fallback = REFUSAL) => code`
  ${names.map((name) => `function ${name}(): string { return "ran ${name}"; }`).join("\n")}
  export function run(task: string): string {
    switch (task) {
      ${names.map((name) => `case "${name}": return ${name}();`).join("\n")}
      default: ${fallback}
    }
  }
`;

for (const names of [
  ["pack", "ship"],
  ["pack", "ship", "bill"],
]) {
  fixes(
    `an open dispatcher of ${names.length} arms, with one guard`,
    tasks(names),
    ["const tasks = {\n  pack,\n  ship,", "type Task = keyof typeof tasks;", "if (!isTask(task))"],
    { calls: openCalls("run($)", ["'pack'", "'ship'"]) },
  );
}
ignores("two arms whose fallback does not throw", tasks(["pack", "ship"], 'return "";'));

it.each(["tasks.pakc();", 'export const next: Task = "bill";'])(
  "makes `%s` a compiler error",
  async (slip) => {
    const trial = await trialOf(tasks(["pack", "ship"]), {}, false);
    const fixed = fix(trial, ["case.ts"])["case.ts"];
    expect(errorsOf(trial, { "case.ts": `${fixed}tasks.pack();` })).toEqual([]);
    expect(errorsOf(trial, { "case.ts": fixed + slip })).toHaveLength(1);
  },
);

fixes("an open dispatcher under an old lib", tasks(["pack", "ship"]), ["hasOwnProperty.call("], {
  compilerOptions: { lib: ["es2019"] },
  calls: openCalls("run($)", ["'pack'"]),
});

fixes(
  "an open dispatcher with strict off, as its guard assumes nothing",
  tasks(["pack", "ship"]),
  ["isTask(task)"],
  { compilerOptions: { strict: false }, calls: openCalls("run($)", ["'pack'"]) },
);

fixes(
  "a key with side effects, which is read once",
  tasks(["pack", "ship"], 'throw new Error("no");')
    .replace("task: string", "nextTask: () => string")
    .replace("switch (task)", "switch (nextTask())"),
  [" = nextTask();"],
  { calls: openCalls("run(() => (console.log('read'), $))", ["'pack'"]) },
);

const overEnum = (members) =>
  `export enum Step { ${members} }\n` +
  tasks(["pack", "ship"]).replace(/case "(\w+)"/g, "case Step.$1");
fixes(
  "an open key whose labels are a whole enum, which the registry is checked against",
  overEnum('pack = "p", ship = "s"'),
  ["} satisfies Record<Step, unknown>;", "function isStep(value: unknown): value is Step {"],
  { calls: openCalls("run($)", ["'p'", "'s'", "'pack'"]) },
);
fixes(
  "an open key whose labels are part of an enum",
  overEnum('pack = "p", ship = "s", bill = "b"'),
  ["type Task = keyof typeof tasks;"],
  { calls: openCalls("run($)", ["'p'", "'b'"]) },
);

const commands = (ship, below = "") => code`
  function build(args: string[]): void { console.log("build", args); }
  const runTests = (): void => console.log("test");
  ${ship}
  export function run(command: "a" | "b" | "c", args: string[], loud: boolean): void {
    switch (command) {
      case "a": build(args); break;
      case "b": runTests(); break;
      case "c": ship(args, loud); break;
    }
  }
  ${below}
`;
const calls = closedCalls("run($, ['x'], true)");
const SHIP = "(args: string[], loud: boolean): void";
const shipping = `function ship${SHIP} { console.log(args, loud); }`;

fixes(
  "a closed dispatcher, which still does nothing for other values",
  commands(shipping),
  ["  a: build,\n  b: runTests,\n  c: ship,\n", "commands[command]?.(args, loud);"],
  { calls },
);

for (const [name, text] of Object.entries({
  "reads `this`": commands(
    "function ship(this: void, args: string[], loud: boolean): void { console.log(this, args, loud); }",
  ),
  "is defined later": commands("", `const ship = ${SHIP} => console.log(args, loud);`),
  "can be replaced": commands(
    `let ship = ${SHIP} => console.log(args, loud);`,
    'ship = () => console.log("new");',
  ),
})) {
  fixes(`with a wrapper where a function ${name}`, text, ["c: (args, loud) => ship(args, loud)"], {
    calls,
  });
}

fixes(
  "with a wrapper where a function would see an argument that its arm left out",
  commands(shipping).replace(
    "(): void => console.log(",
    "(...all: unknown[]) => console.log(all, ",
  ),
  ["b: () => runTests()"],
  { calls },
);

holdsBack(
  "handlers that would skip a parameter",
  commands(shipping)
    .replace("runTests();", "console.log(loud, runTests);")
    .replace(", runTests)", ")"),
  "cannot be passed",
);

const loading = (third) => code`
  const one = (): Promise<number> => Promise.resolve(1);
  const two = (): Promise<number> => Promise.reject(new Error("two"));
  const three = (): Promise<number> => Promise.resolve(3);
  export async function load(key: string): Promise<number> {
    try {
      switch (key) {
        case "a": return await one();
        case "b": return await two();
        case "c": return ${third};
        default: return -1;
      }
    } catch {
      return -2;
    }
  }
`;
fixes("awaited arms inside a try", loading("await three()"), ["await keyLoaders[key]()"], {
  calls: openCalls("load($)"),
});
holdsBack("an await in only some arms", loading("three()"), "only some arms `await`");

holdsBack(
  "an arm that never returns",
  commands(
    `function ship(args: string[], loud: boolean): never { throw new Error(args.join() + loud); }`,
  ),
  "never returns",
);
