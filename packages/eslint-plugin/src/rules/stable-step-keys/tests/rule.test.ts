import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { stableStepKeys } from "../rule.ts";

const HEAD = code`
  import { type AsyncResult, ok } from "awaitly/result";
  import { createWorkflow, run, type RunStep } from "awaitly/workflow";
  declare function load(id?: unknown): AsyncResult<{ id: string }, "missing">;
  declare const step: RunStep, userId: string, ids: string[];
`;

const quiet = (name, text, more = {}) => ({ name, code: HEAD + text, ...more });

/** Each line that ends in `// messageId` has that report, with no suggestion. */
const reported = (name, text, more = {}) => ({
  ...quiet(name, text, more),
  errors: (HEAD + text).split("\n").flatMap((line, index) => {
    const messageId = /\/\/ (\w+)$/.exec(line)?.[1];
    return messageId ? { messageId, line: index + 1 } : [];
  }),
});

const moved = (name, text, output) => ({
  ...quiet(name, text),
  errors: [
    {
      messageId: "changingIdWithKey",
      suggestions: [{ messageId: "moveToKey", output: HEAD + output }],
    },
  ],
});

ruleSuite(stableStepKeys, {
  valid: [
    quiet(
      "the forms that awaitly's documentation recommends",
      code`
        createWorkflow("sync", { load }).run(async ({ step, steps }) => {
          for (const id of ids) await step("load", () => load(id), { key: \`user:\${id}\` });
          await step.forEach("each", ids, {
            stepIdPattern: "user-{i}",
            run: (id) => step("load", () => load(id), { key: id, ttl: 60_000 }),
          });
          await step.all("both", { a: () => load(1), b: () => load(2) });
          await step("stamp", () => ok(Date.now() + Math.random()));
          await step.sleep("jitter", \`\${Math.random()}s\`);
          return steps.load(userId);
        });
      `,
    ),
    quiet(
      "constants that are not written in place",
      code`
        const PREFIX = "user";
        const IDS = { load: PREFIX + ":load" };
        enum Steps { Load = "load" }
        declare const side: "left" | "right";
        step(IDS.load, load);
        step(Steps.Load, load);
        step(\`\${PREFIX}:\${side}\`, load);
        step(userId ? "known" : "guest", load);
        const named = (id: string) => step(id, load);
        named("first");
        named("second");
      `,
    ),
    quiet(
      "chance that a step, a record or the caller has kept",
      code`
        const draw = () => ok({ id: String(Math.random()) });
        async function checkout(orderId: string, savedId?: string) {
          const order = await step("create", draw);
          const { id } = await step("again", draw);
          const time = await step("now", () => ok(Date.now()));
          await step("a", load, { key: order.id + id + time + orderId });
          await step("b", load, { key: savedId ?? String(Math.random()) });
        }
        checkout(String(Math.random()));
      `,
    ),
    quiet(
      "a given date, a lookalike, and the clock in another option",
      code`
        step("a", load, { key: new Date(userId).toISOString(), ttl: Date.now() });
        const input = { id: userId, at: Date.now() };
        step("b", load, { key: input.id });
        { const Math = { random: () => "4" }, Date = Math.random; step("c", load, { key: Date() + Math.random() }); }
      `,
    ),
    quiet(
      "Playwright's step, and one of the project's own",
      code`
        import { test } from "@playwright/test";
        test("sync", async () => {
          await test.step(\`load \${userId} at \${Date.now()}\`, async () => {});
          const { step } = test;
          await step(userId, async () => {});
        });
        function own(step: (id: string, work: unknown, options: { key: string }) => void) {
          step(userId, load, { key: String(Date.now()) });
        }
      `,
    ),
    quiet(
      "what the compiler reports, and what has no type",
      "step(); step(load); step(...ids); step(missing, load, missing); step('a', load, { key }); const a = b, b = a; step(a, load, { key: a });",
      { broken: true },
    ),
  ],
  invalid: [
    reported(
      "IDs that are not constants",
      code`
        step(userId, load); // changingIdWithKey
        step("user:" + userId, load); // changingIdWithKey
        ids.map((id) => step(id, load)); // changingIdWithKey
        for (let i = 0; i < 3; i++) step("page" + i, load); // changingIdWithKey
        const sample: { id: string } = { id: "one" };
        export const of = (user: typeof sample) => step(user.id, load); // changingIdWithKey
        const named = (id: string) => step(id, load); // changingIdWithKey
        named("first");
        named(userId);
        step.race(userId, load); // changingId
        step("", load); // emptyId
      `,
    ),
    reported(
      "a step under any name",
      code`
        import { runSaga } from "awaitly/saga";
        run(({ step: perform }) => perform(userId, load)); // changingIdWithKey
        run((context) => context.step(userId, load)); // changingIdWithKey
        run({ load }, (_, { step: { retry } }) => retry(userId, load, { attempts: 2 })); // changingIdWithKey
        const helper = <E>(go: RunStep<E | "missing">) => go(userId, load); // changingIdWithKey
        runSaga(({ step }) => step(userId, load)); // changingId
      `,
    ),
    reported(
      "the key of each kind of step",
      code`
        const key = String(Date.now());
        step.try("a", () => 1, { error: "failed", key }); // unrepeatableKey
        step.fromResult("a", load, { error: "failed", key }); // unrepeatableKey
        step.fromNullable("a", () => 1, () => "none", { key }); // unrepeatableKey
        step.withFallback("a", load, { fallback: load, key }); // unrepeatableKey
        step.withTimeout("a", load, { ms: 1, key }); // unrepeatableKey
        step.retry("a", load, { attempts: 2, key }); // unrepeatableKey
        step.sleep("a", "1s", { key }); // unrepeatableKey
        step.map("a", ids, load, { key }); // unrepeatableKey
        step.workflow("a", load, { key }); // unrepeatableKey
        step(key, load); // unrepeatableKey
      `,
    ),
    reported(
      "the ways to a key",
      code`
        import { keyFor, started } from "./keys";
        const shared = { key: \`at:\${Math.floor(started / 1000)}\` };
        let grown = userId;
        grown += +new Date();
        step("a", load, shared); // unrepeatableKey
        step("a", load, { ...shared, ttl: 1 }); // unrepeatableKey
        step("a", load, { key: shared.key }); // unrepeatableKey
        step("a", load, { key: grown }); // unrepeatableKey
        step("a", load, { key: keyFor(userId) }); // unrepeatableKey
        step("a", load, { key: JSON.stringify({ userId, at: [Date()] }) }); // unrepeatableKey
        step("a", load, { key: userId ? new Date().toJSON().split("T")[0] : "" }); // unrepeatableKey
      `,
      {
        files: {
          "keys.ts": code`
            export const started = Date.now();
            export const keyFor = (id: string) => id + Math.random().toString(36);
          `,
        },
      },
    ),
    reported(
      "Node's clocks, and makers of random IDs",
      code`
        import { randomBytes, randomUUID as draw } from "node:crypto";
        import { nanoid } from "nanoid";
        import { v4 as uuid, v5 } from "uuid";
        step("a", load, { key: draw() }); // unrepeatableKey
        step("a", load, { key: crypto.randomUUID() }); // unrepeatableKey
        step("a", load, { key: randomBytes(4).toString("hex") }); // unrepeatableKey
        step("a", load, { key: \`\${performance.now()}\` }); // unrepeatableKey
        step("a", load, { key: \`\${process.hrtime.bigint()}\` }); // unrepeatableKey
        step("a", load, { key: process.hrtime().join() }); // unrepeatableKey
        step("a", load, { key: nanoid() }); // unrepeatableKey
        step("a", load, { key: uuid() }); // unrepeatableKey
        step("a", load, { key: v5(userId, v5.URL) });
      `,
      { compilerOptions: { types: ["node"] } },
    ),
    {
      ...quiet("names the source", 'const now = Date.now(); step("a", load, { key: `${now}` });'),
      errors: [{ messageId: "unrepeatableKey", data: { source: "Date.now()" }, column: 48 }],
    },
    moved(
      "moves a template to the key",
      "step(`user-${userId}`, load);",
      'step("user", load, { key: `user-${userId}` });',
    ),
    moved(
      "adds the key to the options",
      'step.try(`load user: ${userId}`, () => 1, {\n\terror: "failed",\n});',
      'step.try("load user", () => 1, {\n\tkey: `load user: ${userId}`,\n\terror: "failed",\n});',
    ),
    reported(
      "no move where it would change what is cached",
      code`
        declare const options: { key?: string };
        step.retry(\`user-\${userId}\`, load, { attempts: 2 }); // changingIdWithKey
        step(\`user-\${userId}\`, load, { key: userId }); // changingIdWithKey
        step(\`user-\${userId}\`, load, { ttl: 1, ...options }); // changingIdWithKey
      `,
    ),
  ],
});
