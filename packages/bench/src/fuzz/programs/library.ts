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
  bucket:
    "function bucket<T, K extends keyof T>(rows: T[], key: K): Map<T[K], T> {\nreturn new Map(rows.map((row) => [row[key], row]));\n}",
  patched:
    "function patched<T, K extends keyof T>(owner: T, key: K, value: T[K]): T {\nreturn { ...owner, [key]: value };\n}",
  findBy:
    "function findBy<T, K extends keyof T>(rows: T[], key: K, value: T[K]): T[] {\nreturn rows.filter((row) => row[key] === value);\n}",
  column:
    "function column<T, K extends keyof T>(rows: T[], key: K) {\nreturn rows.map((row) => row[key]);\n}",
  picker: "const picker = <T,>(owner: T) => <K extends keyof T>(key: K) => owner[key];",
  matching:
    "function matching<T>(rows: T[], like: NoInfer<Partial<T>>): unknown[] {\nreturn [rows, like];\n}",
  valuesOf:
    "function valuesOf<T extends object>(owner: T): T[keyof T][] {\nreturn Object.values(owner) as T[keyof T][];\n}",
  indexBy:
    "function indexBy<K extends string, T extends Record<K, string>>(rows: T[], key: K): Record<T[K], T> {\nreturn rows.reduce((all, row) => ({ ...all, [row[key]]: row }), {}) as Record<T[K], T>;\n}",
  joined:
    "function joined<A, K extends keyof A, J extends string>(left: A[], key: K, right: Record<J, A[K]>[], on: J): A[] {\nreturn left.filter((a) => right.some((b) => b[on] === a[key]));\n}",
  watch:
    "function watch<T, K extends keyof T>(owner: T, key: K, listener: (value: T[K]) => void): void {\nlistener(owner[key]);\n}",
  Table:
    "class Table<T> {\nrows: T[];\nconstructor(rows: T[]) {\nthis.rows = rows;\n}\nwhere<K extends keyof T>(key: K, value: T[K]): T[] {\nreturn this.rows.filter((row) => row[key] === value);\n}\nfirst<K extends keyof T>(key: K): T[K] | undefined {\nreturn this.rows[0]?.[key];\n}\n}",
  prefixed: "function prefixed<T extends string>(text: T): `p:${T}` {\nreturn `p:${text}`;\n}",
  keyed:
    "function keyed<K extends string>(key: K): { [P in K]: number } {\nreturn { [key]: 1 } as { [P in K]: number };\n}",
  dirty:
    'function dirty<T>(value: T): Dirty<T> {\nreturn (typeof value === "object" ? {} : true) as Dirty<T>;\n}',
  sortOf: "function sortOf<T>(value: T): Sort<T> {\nreturn (typeof value) as Sort<T>;\n}",
  Dirty: "type Dirty<T> = T extends object ? { [K in keyof T]: Dirty<T[K]> } : boolean;",
  Sort: 'type Sort<T> = T extends object ? "object" : T extends string ? "text" : "other";',
  IsOpen: "type IsOpen<T> = string extends T ? true : false;",
  Fits: "type Fits<Given, Wanted> = Given extends Wanted ? true : false;",
  Flat: "type Flat<T> = { [K in keyof T]: T[K] };",
  Paths:
    "type Paths<T> = { [K in keyof T & string]: T[K] extends object ? `${K}.${Paths<T[K]>}` : K }[keyof T & string];",
  TextKeys: "type TextKeys<T> = { [K in keyof T]: T[K] extends string ? K : never }[keyof T];",
  OpenKeys: "type OpenKeys<T> = keyof { [K in keyof T as string extends T[K] ? K : never]: 1 };",
  Getters: "type Getters<T> = { [K in keyof T & string as `get_${K}`]: () => T[K] };",
  SLOT: 'const SLOT = "slot";',
  LIMIT: "const LIMIT = 10;",
  GREETING: 'const GREETING = "hello";',
};

/** Declares the library's parts that some code names, and those that they name. */
export function provideFor(draft: Draft, code: string): void {
  for (const [name, text] of Object.entries(LIBRARY)) {
    if (draft.declarations.has(name) || !code.includes(name) || !mentions(code, name)) continue;
    draft.declare(name, text);
    provideFor(draft, text);
  }
}
