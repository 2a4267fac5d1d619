import { observe } from "@typerung/contract/behaviour";
import { code } from "@typerung/contract/code";
import { errorsOf } from "@typerung/contract/contract-breaches";
import { lint, withFix } from "@typerung/contract/memory-lint";
import { describe, expect, it, vi } from "vitest";
import typerung from "../src/index.ts";

const RULES = ["no-floating-result", "no-nested-result", "stable-step-keys"];

const setupOf = (text) => ({
  files: { "case.ts": text },
  config: {
    plugins: { typerung },
    rules: Object.fromEntries(RULES.map((name) => [`typerung/${name}`, "error"])),
  },
});

it("has only no-floating-result in the recommended config", () => {
  const namesIn = ([{ rules }]) => RULES.filter((name) => `typerung/${name}` in rules);
  expect(namesIn(typerung.configs.recommendedOnly)).toEqual(["no-floating-result"]);
  expect(namesIn(typerung.configs.strictOnly)).toEqual(RULES);
});

describe("a mistake in an awaitly workflow", () => {
  const HEAD = code`
    import { durable } from "awaitly/durable";
    import { flow } from "awaitly/flow";
    import { type AsyncResult, tryAsync } from "awaitly/result";
    import { runSaga } from "awaitly/saga";
    import { createWorkflow, run, type RunStep } from "awaitly/workflow";
    declare function load(): AsyncResult<number, "missing">;
    declare const step: RunStep, fetched: () => Promise<number>;
    const workflow = createWorkflow("sync", { load }), cache = new Map(), options = { cache };
  `;

  /** By kind: what reports a line, and the line. Each kind starts with its right form. */
  const LINES = {
    "an eager step": [
      ["nothing", 'await step("a", () => load());'],
      ["the compiler", 'await step("a", load());'],
      ["the compiler", 'await step("a", await load());'],
      ["the compiler", 'await step.try("a", fetched(), { error: "failed" });'],
      ["the compiler", 'await step.retry("a", load(), { attempts: 2 });'],
      ["the compiler", 'await step.all("a", { count: load() });'],
    ],
    "a missing step ID": [
      ["nothing", 'await step.sleep("a", "1s");'],
      ["the compiler", 'await step.sleep("1s");'],
      ["the compiler", "await step(() => load());"],
      ["the compiler", 'await step(() => load(), { key: "a" });'],
      ["the compiler", "await step.all({ count: load });"],
      ["stable-step-keys", 'await step("", load);'],
    ],
    "an unchecked Result": [
      ["nothing", "{ const result = await workflow.run(() => 1); if (result.ok) result.value; }"],
      ["the compiler", "{ const result = await workflow.run(() => 1); result.value; }"],
      ["the compiler", "void workflow.run(async ({ deps }) => (await deps.load()) + 1);"],
    ],
    "a dropped Result": [
      ["nothing", "void workflow.runWithState(() => 1);"],
      ["no-floating-result", "await workflow.runWithState(() => 1);"],
      ["no-floating-result", "await workflow.run(() => 1);"],
      ["no-floating-result", "workflow.run(() => 1);"],
      ["no-floating-result", "await run({ load }, (steps) => steps.load());"],
      ["no-floating-result", 'await durable.run({ load }, () => 1, { id: "a" });'],
      ["no-floating-result", "await flow({ load }, (deps) => deps.load());"],
      ["no-floating-result", "await runSaga(async () => 1);"],
      ["no-floating-result", "void workflow.run(async ({ deps }) => { await deps.load(); });"],
      ["no-floating-result", 'await step.try("a", load, { error: "failed" });'],
      ["no-floating-result", 'await step.forEach("a", [1], { run: load });'],
    ],
    "misplaced options": [
      ["nothing", "void workflow.run(() => 1, options);"],
      ["the compiler", "void workflow.run(options, () => 1);"],
      ["the compiler", 'void workflow.run("a", { cache }, () => 1);'],
      ["the compiler", "void workflow({ cache }, () => 1);"],
      ["the compiler", "void run(() => 1, options);"],
      ["the compiler", 'createWorkflow("a", { load, cache });'],
      ["the compiler", 'await step("a", { key: "a" }, load);'],
      ["the compiler", 'await step("a", load, { attempts: 2 });'],
    ],
    "a nested Result, once": [
      ["nothing", "void tryAsync(fetched);"],
      ["no-floating-result", "void tryAsync(load);"],
      ["no-nested-result", "void workflow.run(load);"],
    ],
    "a limit that the docs name": [
      ["nothing", '{ const started = load(); await step("a", () => started); }'],
      ["nothing", "if (await workflow.run(() => 1)) console.log();"],
      ["nothing", "{ const { resumeState } = await workflow.runWithState(() => 1); }"],
      ["nothing", "void run({ onEvent: () => {} }, () => 1);"],
    ],
  };

  const lines = [
    ...HEAD.split("\n"),
    ...Object.values(LINES).flatMap((kind) => kind.map(([, text]) => text)),
  ];
  let reports;
  function reportersOf(text) {
    const setup = setupOf(lines.join("\n"));
    reports ??= [
      ...errorsOf(setup, setup.files).map(({ line }) => ({ line, by: "the compiler" })),
      ...lint(setup, "case.ts").map(({ line, ruleId }) => ({ line, by: ruleId.split("/")[1] })),
    ];
    const own = reports.filter(({ line }) => lines[line - 1] === text);
    return own.map(({ by }) => by).join(" and ") || "nothing";
  }

  it.each(Object.entries(LINES))("%s", (_, expected) => {
    expect(expected.map(([, text]) => [reportersOf(text), text])).toEqual(expected);
  });
});

describe("what the rules report goes wrong when it runs", () => {
  const HEAD = code`
    import { err, ok, type Result } from "awaitly/result";
    import { createWorkflow, type RunStep } from "awaitly/workflow";
    let charges = 0;
    const charge = async () => ok(++charges);
    const decline = (): Result<number, "declined"> => err("declined");
    const workflow = createWorkflow("pay", { charge, decline });
    /** Runs a workflow, resumes it, and counts the charges. */
    async function resumed(body: (context: { step: RunStep<"declined"> }) => Promise<unknown>) {
      const { resumeState } = await workflow.runWithState(body);
      void (await workflow.run(body, { resumeState }));
      return charges;
    }
  `;

  /** The reports on some code, what its `main` gives, and what it gives after the first suggestion. */
  async function outcomeOf(text) {
    const setup = setupOf(text);
    expect(errorsOf(setup, setup.files)).toEqual([]);
    const messages = lint(setup, "case.ts");
    const given = async (files) =>
      (await observe(files, "case.ts", ["main().then(JSON.stringify)"])).join("\n");
    const fix = messages[0]?.suggestions?.[0]?.fix;
    return {
      reports: messages.map(({ messageId }) => messageId),
      gives: await given(setup.files),
      ...(fix && { thenGives: await given(withFix(setup.files, "case.ts", fix)) }),
    };
  }
  const json = (value) => expect.stringContaining(`'${JSON.stringify(value)}'`);

  it("a key drawn by chance charges twice", async () => {
    const text = code`
      export const main = () => resumed(({ step }) => {
        const key = String(Math.random());
        return step("charge", charge, { key });
      });
    `;
    expect(await outcomeOf(HEAD + text)).toEqual({ reports: ["unrepeatableKey"], gives: json(2) });
  });

  it("the same draw, made in a step, charges once and is not reported", async () => {
    const text = code`
      export const main = () => resumed(async ({ step }) => {
        const key = await step("draw", () => ok(String(Math.random())));
        return step("charge", charge, { key });
      });
    `;
    expect(await outcomeOf(HEAD + text)).toEqual({ reports: [], gives: json(1) });
  });

  it("an ID that changes gives a step many names, and moving it keeps the cache", async () => {
    const text = code`
      export async function main(ids = ["a", "b", "a"]) {
        const names = new Set();
        void (await workflow.run(
          async ({ step }) => { for (const id of ids) await step(\`charge-\${id}\`, charge); },
          { cache: new Map(), onEvent: (event) => event.type === "step_start" && names.add(event.name) },
        ));
        return [charges, ...names];
      }
    `;
    expect(await outcomeOf(HEAD + text)).toEqual({
      reports: ["changingIdWithKey"],
      gives: json([2, "charge-a", "charge-b"]),
      thenGives: json([2, "charge"]),
    });
  });

  it("an empty ID fails the workflow", async () => {
    const text =
      'export const main = async () => (await workflow.run(({ step }) => step("", charge))).ok;';
    expect(await outcomeOf(HEAD + text)).toEqual({ reports: ["emptyId"], gives: json(false) });
  });

  it("awaitly takes an executor's failure for success", async ({ onTestFinished }) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    expect(await outcomeOf(`${HEAD}export const main = () => workflow.run(decline);`)).toEqual({
      reports: ["fromExecutor"],
      gives: json({ ok: true, value: { ok: false, error: "declined" } }),
    });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("Return raw values"));
  });

  it("neverthrow's map goes on after a failure, and andThen stops", async () => {
    const text = code`
      import { err, okAsync } from "neverthrow";
      export const main = async () =>
        okAsync(1).map(() => err("declined")).match(() => "paid", (error) => error);
    `;
    expect(await outcomeOf(text)).toEqual({
      reports: ["fromCallback"],
      gives: json("paid"),
      thenGives: json("declined"),
    });
  });
});
