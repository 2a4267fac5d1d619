import { code } from "@typerung/contract/code";
import { holdsBack, ignores } from "./outcomes.ts";

const method = (arm) => code`
  class Base { size(): number { return 1; } }
  export class Big extends Base {
    static #most = 9;
    pick(key: string): number {
      switch (key) { case "a": return ${arm}; case "b": return 2; case "c": return 3; default: return Big.#most; }
    }
  }
`;
ignores("an arm that reads `this`", method("this.size()"));
ignores("an arm that reads `super`", method("super.size()"));
ignores("an arm that reads a private member", method("Big.#most"));

const capturing = (arm) => code`
  export function f(key: string, count: number, options: { name?: string }, list: (string | undefined)[]): number {
    const bump = (): number => count++;
    if (!options.name || !list[0]) return bump();
    switch (key) { case "a": return ${arm}; case "b": return 2; case "c": return 3; default: return 0; }
  }
`;
holdsBack("a parameter that is written", capturing("count + 1"), "cannot be passed");
holdsBack("a member narrowed above", capturing("options.name.length"), "an earlier check");
holdsBack("an element narrowed above", capturing("list[0].length"), "an earlier check");

const narrowing = (head, key, use) => code`
  type Action = { type: "a"; by: number } | { type: "b"; by: string } | { type: "c"; by: null };
  const only = (type: "a"): number => type.length;
  export function f(${head}): number {
    switch (${key}) { case "a": return ${use}; case "b": return only.length; case "c": return 3; }
  }
`;
ignores("a reducer", narrowing("action: Action", "action.type", "action.by"));
ignores("a narrowed key", narrowing("action: Action", "action.type", "only(action.type)"));
ignores("a destructured sibling", narrowing("{ type, by }: Action", "type", "by"));
ignores(
  "a key copied from its object",
  narrowing("action: Action", "type", "action.by").replace(
    "switch",
    "const { type } = action; switch",
  ),
);
ignores(
  "code below that relies on what the arms ruled out",
  code`
  export function f(key: string): "a" | "b" | "c" {
    switch (key) { case "a": console.log(1); break; case "b": console.log(2); break; case "c": console.log(3); break; default: throw new Error(); }
    return key;
  }
`,
);
