import { type Arm, branching, ternaries } from "./branchings.ts";
import { fill } from "./draft.ts";
import { handlerCall } from "./handlers.ts";
import type { KeySet } from "./keys.ts";
import { type Results, resultsOf } from "./results.ts";
import type { Scope } from "./scope.ts";
import type { Subject } from "./subjects.ts";

/** How a function ends once it has chosen by its key. */
export interface Ending {
  /** What it returns, unless that is nothing. */
  readonly results?: Results;
  readonly type: string;
  /** Whether it promises a value, and has no code for a key outside the type. */
  readonly isUnprepared: boolean;
  /** Whether it has no such code either, though it may give `undefined`. */
  readonly isBare?: boolean;
}

/** Adds a switch or a chain over a key, and the rest of the function. */
export function choice(scope: Scope, keys: KeySet, { key, excludesLast = false }: Subject): Ending {
  const { dice, lines } = scope;
  const results = resultsOf(scope, key);
  const labels = keys.members.map(({ label }) => label);
  const isComplete = !dice.oneIn(4);
  const groups = labels.slice(0, isComplete ? undefined : -1).map((label) => [label]);
  if (groups.length > 3 && dice.oneIn(3)) groups[0]?.push(...(groups.pop() ?? []));
  if (dice.oneIn(30)) groups.push(labels.slice(0, 1));
  const isProved = isComplete && !keys.isOpen;
  const arms = (act: (value: string) => string): Arm[] =>
    groups.map((group, index) => ({
      labels: group,
      statements: dice.oneIn(16)
        ? dice.pick([
            'throw new RangeError("refused");',
            `send("first");\n${act(results.value(index))}`,
          ])
        : act(results.value(index)),
    }));
  const subject = /^job\.\w+$/.test(key) ? dice.pick([key, "job"]) : key;
  const refusals = [
    `throw new Error(\`Bad \${String(${key})}\`);`,
    ...(isProved && /^[\w.]+$/.test(key)
      ? [
          `return assertNever(${subject});`,
          `assertNever(${subject} as never);`,
          `${subject} satisfies never;\nthrow new Error("no");`,
        ]
      : []),
  ];
  const fallback = (act: (value: string) => string): string | undefined =>
    dice.oneIn(2) ? undefined : dice.oneIn(3) ? dice.pick(refusals) : act(results.value(9));
  const wrapped = (code: string): string =>
    dice.oneIn(4)
      ? fill(
          dice.pick([
            "{\n#\n}",
            'try {\n#\n} finally {\nsend("done");\n}',
            "try {\n#\n} catch (error) {\nthrow new Error(`Caught ${String(error)}`);\n}",
          ]),
          code,
        )
      : code;
  const nested = (code: string): string =>
    dice.oneIn(3)
      ? fill(
          dice.make(
            () => `if (${scope.flag()}) {\n#\n}`,
            () => `if (${scope.flag()}) send("skipped");\nelse #`,
            () => "for (const round of [1, 2]) {\nsend(round);\n#\n}",
            () => `switch (${scope.count()}) {\ncase 3:\n#\nbreak;\ndefault:\nsend("outer");\n}`,
          ),
          code,
        )
      : wrapped(code);

  // A rule may close an open key, and then its switch is complete too.
  const partial = (type: string, code: string, other: string | undefined): Ending => {
    const isBare = (isComplete || excludesLast) && other === undefined;
    return {
      type: `${type} | undefined`,
      isBare,
      isUnprepared: isBare && code.startsWith("switch"),
    };
  };

  const returning = (): Ending => {
    const act = (value: string): string => `return ${value};`;
    const other = fallback(act);
    const code = branching(dice, key, arms(act), other);
    const isTotal = other !== undefined || (isProved && code.startsWith("switch"));
    if (dice.oneIn(isTotal ? 6 : 2)) {
      lines.push(nested(code), dice.favour([act(results.value(8)), ...refusals.slice(0, 1)]));
      return { results, type: results.type, isUnprepared: false };
    }
    lines.push(wrapped(code));
    if (!isTotal || dice.oneIn(8)) return partial(results.type, code, other);
    return { results, type: results.type, isUnprepared: other === undefined };
  };

  const assigning = (): Ending => {
    const { type } = results;
    const start = results.value(7);
    const [declaration, target] = dice.favour([
      [`let outcome: ${type} = ${start};`, "outcome"],
      [`let outcome: ${type};`, "outcome"],
      [`let outcome: ${type} | undefined;`, "outcome"],
      ["let outcome;", "outcome"],
      [`let outcome = ${start};`, "outcome"],
      [
        `const state: { outcome: ${type} } = { outcome: ${start} };`,
        dice.pick(["state.outcome", "note(state).outcome"]),
      ],
    ] as const);
    const hasStart = declaration.includes("=");
    const operator = hasStart && /^(?:string|number)$/.test(type) ? dice.favour(["=", "+="]) : "=";
    const act = (value: string): string => `${target} ${operator} ${value};`;
    const mayLack = hasStart || isProved || !declaration.endsWith(`${type};`);
    const other = fallback(act) ?? (mayLack ? undefined : act(start));
    const code = branching(dice, key, arms(act), other);
    lines.push(declaration, hasStart ? nested(code) : code);
    if (dice.oneIn(3))
      scope.local(fill(hasStart || other ? dice.pick(results.uses) : "send(#);", target));
    lines.push(`return ${target};`);
    const isSure = hasStart || other !== undefined || (isProved && code.startsWith("switch"));
    return isSure
      ? { results, type, isUnprepared: !hasStart && other === undefined }
      : partial(type, code, other);
  };

  const calling = (): Ending => {
    const exit = dice.oneIn(5) ? "\nreturn;" : "";
    const callee = dice.favour([
      "send",
      "console.log",
      "void note",
      ...(scope.isAsync ? ["await later"] : []),
    ]);
    const hasHandlers = dice.oneIn(3);
    let arm = 0;
    const call = (value: string): string =>
      hasHandlers ? handlerCall(scope, arm++) : `${callee}(${value})`;
    const act = (value: string): string => (dice.oneIn(12) ? exit : `${call(value)};${exit}`);
    lines.push(nested(branching(dice, key, arms(act), fallback(act))));
    if (dice.oneIn(2))
      lines.push(
        dice.pick(['send("after");', `send(${key});`, "[1].forEach((each) => send(each));"]),
      );
    return { type: "void", isUnprepared: false };
  };

  const picking = (): Ending => {
    const values = groups.map((group, index) => ({
      labels: group,
      statements: `(${results.value(index)})`,
    }));
    lines.push(`return ${ternaries(dice, key, values, results.value(9))};`);
    return { results, type: results.type, isUnprepared: false };
  };

  return dice.make(
    returning,
    returning,
    returning,
    assigning,
    assigning,
    calling,
    calling,
    picking,
  );
}
