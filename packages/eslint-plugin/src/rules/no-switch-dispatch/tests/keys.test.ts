import { code } from "@typerung/contract/code";
import { closedCalls, fixes, holdsBack, ignores } from "./outcomes.ts";

const ARMS = 'case "a": return 1; case "b": return 2; case "c": return 3;';
const ranking = (parameter, rest = "", result = "number") => code`
  type Key = "a" | "b" | "c";
  export function rank(${parameter}): ${result} {
    switch (key) { ${ARMS} ${rest} }
  }
`;
const calls = closedCalls("rank($)");

fixes("a fallback, with `??`", ranking("key: Key", "default: return 0;"), ["rankByKey[key] ?? 0"], {
  calls,
});
fixes(
  "an optional key",
  ranking("key?: Key", "default: return 0;"),
  ["Record<Key, number>", "(key && rankByKey[key]) || 0"],
  { calls },
);
fixes(
  "some members, and a fallback for the rest",
  ranking('key: Key | "d" | "e"', "default: return 0;"),
  ["Partial<Record<", "rankByKey[key] ?? 0"],
  { calls: [...calls, "rank('d')"] },
);
fixes(
  "a default that shares its body with a case",
  ranking('key: Key | "d"', 'case "d": default: return 0;'),
  ["d: 0,", "?? 0"],
  { calls: [...calls, "rank('d')"] },
);
holdsBack(
  "an entry that `??` would take for none",
  ranking('key: Key | "d"', 'case "d": return null; default: return 0;', "number | null"),
  "could not tell",
);
holdsBack(
  "a member with no arm that every object answers to",
  ranking('key: Key | "valueOf"', "default: return 0;"),
  "every object answers",
);

fixes(
  "labels that every object answers to",
  code`
    export function rank(word: "constructor" | "__proto__" | "toString"): number {
      switch (word) {
        case "constructor": return 1;
        case "__proto__": return 2;
        case "toString": return 3;
        default: return 0;
      }
    }
  `,
  ['["__proto__"]: 2'],
  { calls: closedCalls("rank($)", ["'toString'", "'__proto__'"]) },
);

holdsBack(
  "a handler with a parameter, under an open key that every object has",
  code`
    declare function draw(size: number): void;
    declare function wipe(): void;
    declare function build(size: number, depth: number): void;
    export function run(word: string, size: number): void {
      switch (word) {
        case "draw": draw(size); break;
        case "wipe": wipe(); break;
        case "constructor": build(size, 1); break;
        default: throw new Error(word);
      }
    }
  `,
  "named like a member of `Object`",
);

const numeric = (fallback) => code`
  export function sign(step: -1 | 0 | 1): string {
    switch (step) { case -1: return "down"; case 0: return "level"; case 1: return "up"; ${fallback} }
  }
`;
fixes("numbers", numeric(""), ["[-1]:"], { calls: ["sign(-1)", "sign(-0)", "sign(4)"] });
holdsBack("numbers whose text reaches a fallback", numeric('default: return "?";'), '"1" for 1');

fixes(
  "a key that earlier code has narrowed",
  code`
    type State = "new" | "open" | "held" | "done";
    export function next(state: State): State {
      if (state === "done") throw new Error("finished");
      console.log(state);
      switch (state) {
        case "new": return "open";
        case "open": return "done";
        case "held": return "open";
      }
    }
  `,
  ['Exclude<State, "done">'],
  { calls: ["next('new')", "next('done')"] },
);

fixes(
  "a key whose type the file has not imported",
  code`
    import { theme } from "./theme";
    export function ink(): number {
      switch (theme()) { ${ARMS} }
    }
  `,
  ["{ theme, type Theme }"],
  {
    files: {
      "theme.ts": 'export type Theme = "a" | "b" | "c";\nexport const theme = (): Theme => "b";',
    },
    calls: ["ink()"],
  },
);

fixes(
  "a key whose type only its owner names",
  code`
    interface Job { size: "a" | "b" | "c" }
    export function rank(job: Job): number {
      switch (job.size) { ${ARMS} }
    }
  `,
  ['Record<Job["size"], number>'],
  { calls: closedCalls("rank({ size: $ })") },
);

// The checker makes the types of these strings when it starts, for `typeof`.
fixes(
  "a key whose union is written in another order than the checker's",
  code`
    export function mark({ kind }: { kind: "date" | "number" | "string" }): string {
      switch (kind) { case "date": return "d"; case "number": return "n"; case "string": return "s"; }
    }
  `,
  ['Record<"date" | "number" | "string", string>'],
  { calls: ["mark({ kind: 'date' })"] },
);

fixes(
  "a file with a Record of its own",
  `export type Record = 1;\n${ranking("key: Key")}`,
  ["globalThis.Record<"],
  { calls },
);

const chain = (test) => code`
  export function rank(box: { get name(): "a" | "b" | "c" }, name: "a" | "b" | "c"): number {
    if (${test} "a") return 1;
    if (${test} "b") return 2;
    if (${test} "c") return 3;
    return 0;
  }
`;
fixes("a run of ifs", chain("name ==="), ["[name] ?? 0"], { calls: closedCalls("rank({}, $)") });
holdsBack("a chain that calls a getter for each test", chain("box.name ==="), "computed anew");
holdsBack("a chain that converts its key", chain("name =="), "converts the key");

holdsBack(
  "duplicate labels, of which one is a bug",
  `const FIRST = "a";\n${ranking("key: string", "case FIRST: return 4; default: return 0;")}`,
  "same value",
);

const over = (type, rest = "") => ranking(`key: ${type}`, `${rest}\n`, "number | undefined");
ignores("a missing member", over('Key | "d"'));
ignores("a switch that is partial on purpose", over("string", "// no default"));
ignores("a scaffolded case", over('Key | "d"', 'case "d": // TODO(typerung): decide\nreturn 0;'));
ignores("a key of type any", over("any"));
ignores("a key of type unknown", over("unknown"));
ignores("a null label, which an object cannot hold", over("Key | null", "case null: return 0;"));
ignores('1 beside "1"', over("string | number", 'case 1: return 4; case "1": return 5;'));
ignores("a label that is a variable", over("string", "case key.trim(): return 0;"));
