import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noNestedResult } from "../rule.ts";

const AWAITLY = code`
  import { type AsyncResult, err, ok, type Result } from "awaitly/result";
  import { createWorkflow, run } from "awaitly/workflow";
  declare function load(): AsyncResult<number, "missing">;
  declare const ready: boolean;
  const workflow = createWorkflow("sync", { load });
`;

const NEVERTHROW = code`
  import { err, ok, type Result, type ResultAsync } from "neverthrow";
  declare function find(): Result<number, "missing">;
  declare function store(id: number): Result<string, "full">;
  declare function later(): ResultAsync<number, "late">;
`;

/** Each line that ends in `// messageId` has that report, with no suggestion. */
const reported = (name, text, more = {}) => ({
  name,
  code: text,
  errors: text.split("\n").flatMap((line, index) => {
    const messageId = /\/\/ (\w+)$/.exec(line)?.[1];
    return messageId ? { messageId, line: index + 1 } : [];
  }),
  ...more,
});

/** Each line has one report, whose suggestion gives the line beside it. */
const suggested = (name, head, messageId, suggestion, lines) => {
  const textWith = (at) => head + lines.map((pair, index) => pair[+(index === at)]).join("\n");
  return {
    name,
    code: textWith(-1),
    errors: lines.map((_, index) => ({
      messageId,
      suggestions: [{ messageId: suggestion, output: textWith(index) }],
    })),
  };
};

ruleSuite(noNestedResult, {
  valid: [
    {
      name: "the forms that awaitly's documentation recommends",
      code: `${AWAITLY}
        import { flow, R } from "awaitly/functional";
        import { withScope } from "awaitly/resource";
        workflow.run(async ({ step }) => ({ count: await step("load", () => load()) }));
        workflow.run(({ step }) => step("make", () => { return ok(1); }));
        run(({ step }) => step.workflow("child", () => workflow.run(() => 1)));
        run({ load }, (steps) => steps.load());
        withScope(() => load());
        flow((id: number) => ok(id), R.map(String));`,
    },
    {
      name: "values that only resemble a Result, or hold some",
      code: `${AWAITLY}
        declare const answer: { success: true; data: 1 } | { success: false; error: string };
        declare const vague: any;
        run(() => answer);
        run(() => ({ ok: true as const }));
        run(() => vague);
        run(async () => [await load(), await load()]);
        run(async () => ({ outcome: await load() }));`,
    },
    {
      name: "nesting that a type spells out, or that the code deals with",
      code: `${AWAITLY}
        import { flatten } from "awaitly/result";
        workflow.run<Result<number>>(load);
        const declared = (): AsyncResult<Result<number>> => workflow.run(load);
        const flat = flatten(await workflow.run(load));
        const outer = await workflow.run(load);
        if (outer.ok && !outer.value.ok) console.log(outer.value.error);`,
    },
    {
      name: "the forms that neverthrow's documentation recommends",
      code: `${NEVERTHROW}
        find().map(String);
        find().andThen(store).orElse(() => ok(""));
        later().map(async (id) => id).andThrough(store);
        find().map(store).andThen((inner) => inner);
        [1, 2].map(store);`,
    },
    {
      name: "an inner Result that is dealt with further on",
      code: `${NEVERTHROW}
        const nested = () => find().map(store).mapErr(String);
        const kept = nested();
        kept.andThen((inner) => inner);
        later().map(store).match((inner) => inner.isOk(), () => false);
        find().map(store).unwrapOr(ok("")).mapErr(console.error);
        const route = <T>(handler: () => Result<Result<T, "full">, "missing">) =>
          handler().match((inner) => inner.isOk(), String);
        route(() => find().map(store));
        const declared: Result<Result<string, "full">, "missing"> = find().map(store);`,
    },
    {
      name: "functions of the project's own with the same names",
      code: `${AWAITLY}
        declare const own: { run<T>(fn: () => T): Result<T>; map<T>(fn: () => T): T };
        own.run(load);
        own.map(load);`,
    },
    {
      name: "what the compiler reports",
      code: `${AWAITLY} run(); run(missing); run(...[load]); workflow.run("name"); run(() => missing);`,
      broken: true,
    },
  ],
  invalid: [
    reported(
      "each of awaitly's executors, under any name",
      `${AWAITLY}
        import { durable } from "awaitly/durable";
        import { flow } from "awaitly/flow";
        import { runSaga } from "awaitly/saga";
        const { run: start } = workflow;
        start(() => load()); // fromExecutor
        run(load); // fromExecutor
        run({ load }, () => load()); // fromExecutor
        run.strict(() => load(), { catchUnexpected: String }); // fromExecutor
        workflow.run("named", async () => await load(), {}); // fromExecutor
        workflow.runWithState(({ deps }) => deps.load()); // fromExecutor
        durable.run({ load }, () => load(), { id: "one" }); // fromExecutor
        flow({ load }, (_, { raw }) => raw.load()); // fromExecutor
        runSaga(() => load()); // fromExecutor`,
    ),
    reported(
      "each Result among plain values",
      `${AWAITLY}
        const result = await workflow.run(async () => {
          if (ready) return err("early"); // fromExecutor
          if (Date.now()) return { ok: false as const, error: "late" }; // fromExecutor
          const outcome = await load();
          return ready ? 1 : outcome; // fromExecutor
        });
        if (result.ok) console.log(result.value);`,
    ),
    reported(
      "awaitly's other wrappers",
      `${AWAITLY}
        import { from, map, mapAsync, tryAsync } from "awaitly";
        map(await load(), (id) => ok(id)); // fromCallback
        mapAsync(load(), load); // fromCallback
        from(() => err("no")); // fromCallback
        tryAsync(load); // fromCallback`,
    ),
    suggested("returns the plain value", AWAITLY, "fromExecutor", "returnValue", [
      ["run(() => ok({ id: 1 }));", "run(() => ({ id: 1 }));"],
      ["run(() => { return ok({ id: 1 }); });", "run(() => { return { id: 1 }; });"],
    ]),
    reported(
      "no unwrapping against a return type, or past a comment",
      `${AWAITLY}
        run((): Result<number> => ok(1)); // fromExecutor
        run(() => ok(/* one */ 1)); // fromExecutor`,
    ),
    suggested("andThen for map", NEVERTHROW, "fromCallback", "chain", [
      ["const a = find().map(store);", "const a = find().andThen(store);"],
      ["later().map(later).map(() => 1);", "later().andThen(later).map(() => 1);"],
      [
        'find().map((id) => (id ? ok(id) : err("none"))).andThen(() => find());',
        'find().andThen((id) => (id ? ok(id) : err("none"))).andThen(() => find());',
      ],
    ]),
    reported(
      "no andThen where it would not compile",
      `${NEVERTHROW}
        find().map(later); // fromCallback
        find().asyncMap(async (id) => store(id)); // fromCallback
        later().map(async (id) => store(id)); // fromCallback
        find().map((id) => (id ? id : err("none"))); // fromCallback
        const narrow = (): Result<unknown, "missing"> => find().map(store); // fromCallback
        const typed: Result<unknown, "missing"> = find().map(store); // fromCallback`,
    ),
  ],
});
