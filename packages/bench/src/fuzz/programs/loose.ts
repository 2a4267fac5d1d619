import { fill } from "./draft.ts";
import { idName, type Scope } from "./scope.ts";

/** Statements that leave `@@` missing at run time, though its type is `string` with `strict` off. */
const HIDDEN = [
  "const @@: string = #;",
  'let @@ = "some";\n@@ = #;',
  'const @@ = [#, "some"][0];',
  "const @@ = ((given?: string) => given)(#);",
];

/** Code for a string that compiles only with `strict` off, which hides `null` and `undefined`. */
export function looseSource(scope: Scope): string {
  const { dice, draft } = scope;
  const nothing = dice.pick(["undefined", "null"]);
  const id = idName(dice);
  return dice.make(
    () => scope.local(fill(dice.pick(HIDDEN), nothing)),
    () => scope.take(draft.name(id), "string", nothing),
    () => {
      const row = draft.declare("Row", `interface @@ {\n${id}?: string;\n}`);
      return `${scope.take(draft.name("row"), row, "{}")}.${id}`;
    },
    () => {
      const type = dice.pick(["", ": Record<string, string>"]);
      const rows = `eu: "draft",\nus: "active",\nnone: ${nothing},`;
      const table = draft.declare("HOSTS", `const @@${type} = {\n${rows}\n};`);
      return `${table}["${dice.pick(["eu", "none"])}"]`;
    },
    () => `${draft.declare("NAMES", `const @@ = ["draft", ${nothing}];`)}[${dice.below(2)}]!`,
    () => `${draft.declare("untyped", "function @@(given) {\nreturn given;\n}")}(${scope.id(id)})`,
  );
}
