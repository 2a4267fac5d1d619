import { handlerCall } from "./handlers.ts";
import type { Scope } from "./scope.ts";
import { handedOver } from "./sinks.ts";
import { source } from "./sources.ts";

/** What the arms of one branching give. */
export interface Results {
  readonly type: string;
  /** Code for one arm's value. */
  readonly value: (arm: number) => string;
  /** Statements that compile only while `#` keeps the type that it has. */
  readonly uses: readonly string[];
}

export function resultsOf(scope: Scope, key: string): Results {
  const { dice, draft } = scope;
  const literal = (arm: number): string => `"result ${arm}"`;
  const mixed = (plain: Results["value"], ...others: Results["value"][]): Results["value"] => {
    const chosen = dice.several(others, dice.below(3));
    return (arm) => dice.pick([plain, ...chosen])(arm);
  };
  const own = (member: string): Results["value"][] => (scope.hasThis ? [() => member] : []);
  // These declare what they need above the branching, so all arms share one.
  const once = (make: () => string): (() => string) => {
    let made: string | undefined;
    return () => (made ??= make());
  };
  const variable = once(() => scope.local(`let @@ = ${scope.count()};`, "total"));
  const texts = (): Results["value"] =>
    mixed(
      literal,
      (arm) => `say("said ${arm}")`,
      () => `\`\${String(${key})}:\n  \${${scope.count()}}\``,
      () => scope.id(),
      () => source(scope),
      () => handedOver(scope, scope.id()),
      () => "GREETING",
      () => `${scope.flag()} ? "yes" : "no"`,
      () => `${scope.input()}\n.trim()\n.toUpperCase()`,
      () => `[1].map((${dice.pick(["count", "mode", "handler"])}) => ${scope.input()}).join()`,
      once(() =>
        scope.local(`const @@ = ${dice.pick(['"fixed"', 'say("early")', scope.id()])};`, "text"),
      ),
      () => {
        const maybe = scope.take("maybe", "string | undefined", '"there"');
        scope.lines.push(`if (${maybe} === undefined) throw new RangeError("none");`);
        return maybe;
      },
      ...own("this.prefix"),
      ...own("this.secret"),
      ...(scope.isAsync ? [(arm: number): string => `await later(${literal(arm)})`] : []),
    );
  const numbers = (): Results["value"] =>
    mixed(
      String,
      (arm) => `-${arm}`,
      (arm) => `${scope.count()} * ${arm}`,
      (arm) => `note(${arm})`,
      () => "LIMIT",
      variable,
      () => `${variable()}++`,
      () => `(send("side"), ${variable()})`,
      ...own("this.count++"),
    );
  const textUses = [
    'let @@ = #;\n@@ = "other";\nsend(@@);',
    'send([#].includes("other"));',
    "send(#.length);",
  ];

  return dice.make<Results>(
    () => ({ type: "string", value: texts(), uses: textUses }),
    () => ({ type: "string", value: texts(), uses: textUses }),
    () => ({ type: "string", value: literal, uses: textUses }),
    () => ({ type: "string", value: (arm) => handlerCall(scope, arm), uses: textUses }),
    () => ({
      type: "number",
      value: numbers(),
      uses: ["let @@ = #;\n@@ = 99;\nsend(@@);", "send(# + 1);"],
    }),
    () => {
      const none = dice.pick(["null", "undefined"]);
      const text = texts();
      const value = (arm: number): string => (arm === 1 ? none : text(arm));
      return { type: `string | ${none}`, value, uses: ["send(#?.length);"] };
    },
    () => {
      const [text, number] = [texts(), numbers()];
      const type = draft.declare(
        "Outcome",
        'interface @@ {\ntone: "good" | "bad";\nuserId: string;\nsize?: number;\n}',
      );
      const value = (arm: number): string =>
        arm % 2
          ? `{ tone: "bad", userId: ${text(arm)}, size: ${number(arm)} }`
          : `{\ntone: "good",\nuserId: ${text(arm)},\n}`;
      return {
        type,
        value,
        uses: ["send(#.size);", 'const @@ = #;\n@@.userId += "!";\nsend(@@);'],
      };
    },
    () => {
      const value = mixed(
        () => "[]",
        (arm) => `[${literal(arm)}]`,
        () => `[${scope.id()}]`,
      );
      return {
        type: "string[]",
        value,
        uses: ['const @@: string[] = #;\n@@.push("more");\nsend(@@);'],
      };
    },
    () => {
      const type = draft.declare("Tone", 'type @@ = "good" | "bad" | "plain";');
      const value = (arm: number): string => (arm % 2 ? '"bad"' : '"good"');
      return { type, value, uses: [`send(# satisfies ${type});`, ...textUses] };
    },
    () => ({
      type: "boolean",
      value: (arm) => String(arm % 2 === 0),
      uses: ["let @@ = #;\n@@ = !@@;\nsend(@@);"],
    }),
  );
}
