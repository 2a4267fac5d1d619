import { type Draft, mentions } from "./draft.ts";

/** Small declarations that generated code uses by name. A program gets those that it names. */
export const LIBRARY: Readonly<Record<string, string>> = {
  note: "function note<T>(value: T): T {\nconsole.log(value);\nreturn value;\n}",
  say: "function say(text: string): string {\nconsole.log(text);\nreturn text;\n}",
  send: "function send(...data: unknown[]): void {\nconsole.log(data);\n}",
  later:
    "async function later<T>(value: T): Promise<T> {\nawait Promise.resolve();\nreturn value;\n}",
  assertNever:
    "function assertNever(value: never): never {\nthrow new Error(`Bad ${String(value)}`);\n}",
  same: "const same = <T,>(value: T): T => value;",
  either: "function either<T>(a: T, b: T): T {\nreturn a ?? b;\n}",
  equal: "function equal<T>(a: T, b: NoInfer<T>): boolean {\nreturn a === b;\n}",
  head: "function head<T>(list: readonly T[]): T {\nreturn list[0] as T;\n}",
  through: "function through<T, R>(value: T, step: (value: T) => R): R {\nreturn step(value);\n}",
  invoke:
    "function invoke<A extends unknown[], R>(fn: (...args: A) => R, ...args: A): R {\nreturn fn(...args);\n}",
  traced:
    "function traced<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R {\nreturn (...args) => fn(...args);\n}",
  pluck: "function pluck<T, K extends keyof T>(owner: T, key: K): T[K] {\nreturn owner[key];\n}",
  boxed: "function boxed<T>(value: T): { content: T } {\nreturn { content: value };\n}",
  wrapped: "function wrapped<T>(value: T) {\nreturn { content: value };\n}",
  lazy: "function lazy<T>(value: T): () => T {\nreturn () => value;\n}",
  paired: "function paired<A, B>(a: A, b: B): [A, B] {\nreturn [a, b];\n}",
  Cell: "class Cell<T> {\ncontent: T;\nconstructor(content: T) {\nthis.content = content;\n}\nread(): T {\nreturn this.content;\n}\nholds(other: T): boolean {\nreturn other === this.content;\n}\n}",
  SLOT: 'const SLOT = "slot";',
  LIMIT: "const LIMIT = 10;",
  GREETING: 'const GREETING = "hello";',
};

/** Declares the library's parts that some code names. */
export function provideFor(draft: Draft, code: string): void {
  for (const [name, text] of Object.entries(LIBRARY)) {
    if (code.includes(name) && mentions(code, name)) draft.shared(name, text);
  }
}
