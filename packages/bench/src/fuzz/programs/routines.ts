import { carried } from "./carriers.ts";
import { choice } from "./choices.ts";
import { type Draft, fill } from "./draft.ts";
import { keySet, strangersTo } from "./keys.ts";
import { indexedRead } from "./loops.ts";
import { Scope } from "./scope.ts";
import { sink, swap } from "./sinks.ts";
import { source } from "./sources.ts";
import { subjectOf } from "./subjects.ts";

const FIELDS =
  'count: number = 0;\nprefix: string = "pre";\nprivate secret: string = "hush";\npeek(): string {\nreturn this.secret;\n}';

/** What can hold a body: `%` is its signature, `#` its statements, and `@@` the declaration's name. */
const HOSTS = [
  { text: "ASYNC function @@% {\n#\n}", callee: "@@" },
  { text: "const @@ = ASYNC % => {\n#\n};", callee: "@@" },
  { text: `class @@ {\n${FIELDS}\nASYNC run% {\n#\n}\n}`, callee: "new @@().run" },
  { text: "class @@ {\nstatic ASYNC run% {\n#\n}\n}", callee: "@@.run" },
  { text: "const @@ = {\nASYNC run% {\n#\n},\n};", callee: "@@.run" },
  { text: "namespace @@ {\nexport ASYNC function run% {\n#\n}\n}", callee: "@@.run" },
  { text: "function @@() {\nreturn ASYNC % => {\n#\n};\n}", callee: "@@()" },
] as const;

/** Names that a rewrite may want, or may rely on meaning the built-in. */
const SHADOWS = [
  "Object",
  "Map",
  "Error",
  "TypeError",
  "modeHandlers",
  "handler",
  "value",
  "labelByMode",
  "isMode",
  "UserId",
  "Mode",
  "Record",
];

function steps(scope: Scope, least: number, most: number): void {
  const { dice } = scope;
  const flow = (): void => sink(scope, carried(scope, source(scope)));
  dice.times(least, most, () =>
    dice.make(
      flow,
      flow,
      flow,
      () => indexedRead(scope),
      () => (dice.oneIn(3) ? swap(scope) : indexedRead(scope)),
    ),
  );
}

function parameterList({ parameters }: Scope): string[] {
  return parameters.map(({ name, type }) => `${name}: ${type}`);
}

function argumentList({ parameters }: Scope): string[] {
  return parameters.map(({ argument }) => argument);
}

/** Declares a function in which values flow and collections are read. */
export function straightRoutine(draft: Draft): void {
  const scope = new Scope(draft);
  steps(scope, 1, 2);
  finish(scope, "process");
}

function finish(scope: Scope, stem: string): void {
  const { draft, lines } = scope;
  const name = draft.declare(
    stem,
    `function @@(${parameterList(scope).join(", ")}): void {\n${lines.join("\n")}\n}`,
  );
  draft.calls.push({ text: `${name}(${argumentList(scope).join(", ")})` });
}

/** Declares a function that chooses by a key, and code that calls it. */
export function choosingRoutine(draft: Draft): void {
  const { dice } = draft;
  const host = dice.favour(HOSTS);
  const isAsync = dice.oneIn(7);
  const scope = new Scope(draft, { isAsync, hasThis: host.callee.startsWith("new") });
  const keys = keySet(draft);
  const subject = subjectOf(scope, keys);
  if (keys.isOpen) scope.texts.push(`(${subject.key})`);
  if (dice.oneIn(10)) {
    const shadow = dice.pick(SHADOWS);
    scope.lines.push(
      fill(dice.pick(["const # = 1;\nsend(#);", "type # = 1;\nsend(1 satisfies #);"]), shadow),
    );
  }
  if (dice.oneIn(3)) steps(scope, 1, 1);
  const { results, type, isUnprepared, isBare = isUnprepared } = choice(scope, keys, subject);

  const returned = dice.oneIn(3) ? "" : `: ${isAsync ? `Promise<${type}>` : type}`;
  const signature = `${subject.typeParameters ?? ""}(${[subject.parameter, ...parameterList(scope)].join(", ")})${returned}`;
  const text = host.text
    .replace("ASYNC ", isAsync ? "async " : "")
    .replace(/[%#]/g, (mark) => (mark === "%" ? signature : scope.lines.join("\n")));
  const name = draft.declare(dice.favour(["label", "getColor", "handle", "render"]), text);
  const call = (key: string): string =>
    `${host.callee.replace("@@", name)}(${[fill(subject.argument, key), ...argumentList(scope)].join(", ")})`;

  const promises = isUnprepared && (!returned || !type.endsWith("undefined"));
  for (const { value } of keys.members) draft.calls.push({ text: call(value) });
  for (const stranger of strangersTo(keys)) {
    const mayFind =
      /toString|__proto__|^\[/.test(stranger) || (isBare && stranger.startsWith("String"));
    draft.calls.push({ text: call(stranger), mayThrow: promises, mayFind });
  }

  if (!keys.isOpen && dice.oneIn(2)) return;
  const labels = keys.members.map(({ label }) => label);
  const caller = new Scope(draft);
  if (keys.isOpen && dice.oneIn(8)) {
    if (keys.members.some(({ value }) => value === '"active"')) draft.typos.push("actvie");
    labels.push('"actvie"');
  }
  const given = dice.oneIn(5) ? labels.slice(1) : labels;
  const [first = '""'] = given;
  if (keys.isOpen && dice.oneIn(3))
    given.push(carried(caller, dice.oneIn(3) ? source(caller) : first));
  const calls = given.map((label) => (isAsync ? `${call(label)}.catch(String)` : call(label)));
  if (dice.oneIn(5)) draft.declare("atLoad", `const @@: unknown = ${isAsync ? "0" : call(first)};`);
  caller.lines.push(`send(${calls.join(", ")});`);
  if (results && !isAsync) {
    const direct = call(first);
    const result = carried(caller, dice.favour([direct, `[0].map(() => ${direct})[0]!`]));
    if (type === "string" && dice.oneIn(2)) sink(caller, result);
    else caller.local(fill(dice.pick(results.uses), result));
  }
  finish(caller, "demo");
}
