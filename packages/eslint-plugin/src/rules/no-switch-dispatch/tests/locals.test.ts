import { code } from "@typerung/contract/code";
import { fixes, holdsBack, ignores, strangers } from "./outcomes.ts";

const abc = (call) =>
  ["'a'", "'b'", "'c'", ...strangers("'a'")].map((key) => call.replace("$", key));

fixes(
  "this, with public and with private members",
  code`
  export class Player {
    #volume = 1;
    play(): void { console.log("play", this.#volume); }
    private seek(to: number): void { console.log("seek", to, this.#volume); }
    press(button: string): void {
      switch (button) {
        case "a": this.play(); break;
        case "b": [1].forEach(() => this.play()); break;
        case "c": console.log(this instanceof Player); break;
      }
    }
    command(name: "a" | "b" | "c", to: number): void {
      switch (name) {
        case "a": this.seek(to); break;
        case "b": this.seek(this.#volume); break;
        case "c": this.play(); break;
      }
    }
  }
`,
  ["(player) => player.play()", "private static readonly"],
  { calls: [...abc("new Player().press($)"), ...abc("new Player().command($, 4)")] },
);

holdsBack(
  "super",
  code`
  class Base { size(): number { return 1; } }
  export class Big extends Base {
    pick(key: string): number {
      switch (key) { case "a": return super.size(); case "b": return 2; case "c": return 3; default: return 0; }
    }
  }
`,
  "`super`",
);

fixes(
  "generic, narrowed, destructured and untyped locals",
  code`
  export function pick<T extends { id: number }>(key: string, items: T[], { limit }: { limit?: number }, extra: any): T[] {
    if (limit === undefined) return items;
    switch (key) {
      case "a": return items.slice(0, limit);
      case "b": return items.filter((item) => item.id > limit);
      case "c": return [];
      default: return extra ? items : [];
    }
  }
  export function show(key: string, data: any): void {
    switch (key) { case "a": console.log(data); break; case "b": console.warn(data); break; case "c": console.error(); break; }
  }
`,
  ["handler<T>(", "limit: number", "Parameters<typeof show>[1]"],
  { calls: [...abc("pick($, [{ id: 2 }], { limit: 1 })"), "show('a', 1)"] },
);

const capturing = (arm) => code`
  export function f(key: string, options: { name?: string }, list: (string | undefined)[]): unknown {
    let count = 0;
    const bump = (): number => count++;
    if (!options.name || !list[0]) return bump();
    switch (key) { case "a": return ${arm}; case "b": return 2; case "c": return 3; default: return 0; }
  }
`;
holdsBack("a local that an arm writes", capturing("count++"), "locals");
holdsBack("a local that a call changes", capturing("bump() + count"), "locals");
holdsBack("a member narrowed above", capturing("options.name.length"), "locals");
holdsBack("an element narrowed above", capturing("list[0].length"), "locals");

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

fixes(
  "a constant whose literal widens where it is stored",
  code`
  export function f(key: string, word: string): boolean {
    const stop = "end";
    switch (key) { case "a": return [stop].includes(word); case "b": return word === stop; case "c": return true; default: return false; }
  }
`,
  ["stop: string"],
  { calls: abc("f($, 'end')") },
);

holdsBack(
  "a local that another local narrows",
  code`
  export function f(key: string, value: string | number): string {
    const isNumber = typeof value === "number";
    switch (key) { case "a": return String(value) + (isNumber ? value.toFixed() : ""); case "b": return "b"; case "c": return "c"; default: return ""; }
  }
`,
  "locals",
);

fixes(
  "a local that the arm narrows itself",
  code`
  export function f(key: string, value: string | number, box: { size?: number }): number {
    switch (key) {
      case "a": return typeof value === "number" ? value : value.length;
      case "b": return box.size ? box.size : 0;
      case "c": return [box].filter((each) => each.size && each.size > 1).length;
      default: return 0;
    }
  }
`,
  ["value: string | number"],
  { calls: abc("f($, 'xy', { size: 2 })") },
);

fixes(
  "a never check on the object, in a class with private members",
  code`
  type Note = { kind: "a"; text: string } | { kind: "b"; text: string } | { kind: "c"; text: string };
  function unreachable(note: never): never { throw new Error(typeof note); }
  export class Inbox {
    private show(text: string): void { console.log(text); }
    take(note: Note): void {
      switch (note.kind) {
        case "a": this.show(note.text); break;
        case "b": this.show(""); break;
        case "c": console.warn(note); break;
        default: unreachable(note);
      }
    }
  }
`,
  ["private static hasKnownKind(value: Note)"],
  { calls: abc("new Inbox().take({ kind: $, text: 't' })") },
);
