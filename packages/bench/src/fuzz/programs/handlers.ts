import type { Scope } from "./scope.ts";

/** The ways to declare a handler: `%` is its parameters, and `#` what it gives. */
const HANDLERS = [
  "function @@(%): string {\nreturn #;\n}",
  "const @@ = (%): string => #;",
  "function @@(%) {\nreturn #;\n}",
  "let @@ = (%): string => #;",
] as const;

/** A call of a function that no other arm calls, as a dispatcher makes. */
export function handlerCall(scope: Scope, arm: number): string {
  const { dice, draft } = scope;
  const [parameters, given] = dice.make<[string, string]>(
    () => ["", ""],
    () => ["size: number", scope.count()],
    () => ["size: number, text: string", `${scope.count()}, ${scope.input()}`],
    () => ["size: number = 9", dice.oneIn(2) ? scope.count() : ""],
    () => ["...size: number[]", dice.oneIn(2) ? scope.count() : String(arm)],
  );
  const seen = ["size", "text"].filter((name) => parameters.includes(name));
  const result = `say([${[`"ran ${arm}"`, ...seen].join(", ")}].join())`;
  const text = dice.favour(HANDLERS).replace("%", parameters).replace("#", result);
  return `${draft.declare("perform", text)}(${given})`;
}
