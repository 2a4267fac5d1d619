/** Each way to nest, as a file's name and its code with so many repeats. */
export const NESTINGS: Record<string, (times: number) => string> = {
  "arrays.ts": (n) => `export const a = ${"[".repeat(n)}${"]".repeat(n)};`,
  "parentheses.ts": (n) => `export const a = ${"(".repeat(n)}1${")".repeat(n)};`,
  "objects.ts": (n) => `export const a = ${"{ a: ".repeat(n)}"x"${" }".repeat(n)};`,
  "patterns.ts": (n) => `export const f = (${"[".repeat(n)}a${"]".repeat(n)}: any) => a;`,
  "calls.ts": (n) =>
    `declare function f(a: number): number; export const a = ${"f(".repeat(n)}1${")".repeat(n)};`,
  "arrows.ts": (n) => `export const a = ${"() => ".repeat(n)}1;`,
  "callbacks.ts": (n) =>
    `declare function f(a: () => unknown): void; export const a = ${"f(() => ".repeat(n)}1${")".repeat(n)};`,
  "blocks.ts": (n) => `export {}; ${"{".repeat(n)}${"}".repeat(n)}`,
  "sums.ts": (n) => `export const f = (a: string) => a${" + a".repeat(n)};`,
  "conditions.ts": (n) => `export const f = (a: string) => a === ""${' || a === "b"'.repeat(n)};`,
  "negations.ts": (n) => `export const f = (a: boolean) => ${"!".repeat(n)}a;`,
  "assignments.ts": (n) => `export let a = 0; ${"a = ".repeat(n)}1;`,
  "ternaries.ts": (n) => `export const f = (a: number) => ${"a > 1 ? 1 : ".repeat(n)}0;`,
  "members.ts": (n) => `interface A { a: A } export const f = (a: A) => a${".a".repeat(n)};`,
  "indexes.ts": (n) => `export const f = (a: any) => a${"?.[0]".repeat(n)};`,
  "methods.ts": (n) => `export const f = (a: string) => a${".trim()".repeat(n)};`,
  "else-ifs.ts": (n) =>
    `export function f(a: string) { ${Array.from({ length: n }, (_, at) => `if (a === "k${at}") return ${at}; else `).join("")} return 0; }`,
  "loops.ts": (n) => `export function f(a: string[]) { ${"for (const b of a) ".repeat(n)}f(a); }`,
  "switches.ts": (n) =>
    `export function f(a: () => number) { ${"switch (a()) { case 1: ".repeat(n)}${"}".repeat(n)} }`,
  "elements.tsx": (n) => `export const a = ${"<b>".repeat(n)}${"</b>".repeat(n)};`,
  "generics.ts": (n) => `export type A = ${"Array<".repeat(n)}1${">".repeat(n)};`,
  "array-types.ts": (n) => `export type A = 1${"[]".repeat(n)};`,
  "conditional-types.ts": (n) => `export type A<T> = ${"T extends 1 ? 1 : ".repeat(n)}0;`,
  "namespaces.d.ts": (n) => `export declare namespace a${".a".repeat(n)} {}`,
  "templates.ts": (n) => `export const a = ${"`${".repeat(n)}1${"}`".repeat(n)};`,
  "groups.ts": (n) => `export const a = /${"(".repeat(n)}a${")".repeat(n)}/;`,
};
