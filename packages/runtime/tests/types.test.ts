import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { errorsIn } from "./compile.ts";

const PRELUDE = `
import { assertNever, brand, defineBatches, hasKey, isNonEmpty, permutations } from "@typerung/runtime";
import type { Brand, Permutation, SoftBrand } from "@typerung/runtime";
import { resolveWorkers } from "@typerung/runtime/node";
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(...proof: Same<A, B> extends true ? [] : [never]): void;
`;

const SAMPLES = {
  "brands agree with what the fixes write": `
    type Soft = string & { readonly __brand?: "UserId" };
    type Hard = string & { readonly __brand: "UserId" };
    declare const soft: Soft, hard: Hard, task: SoftBrand<string, "TaskId">;
    const softs: SoftBrand<string, "UserId">[] = [soft, hard, "plain"];
    const hards: Brand<string, "UserId">[] = [hard];
    const back: [Soft[], Hard[], Soft[]] = [softs, hards, hards];
    // @ts-expect-error
    softs.push(task);
    // @ts-expect-error
    hards.push("plain");
    // @ts-expect-error
    hards.push(soft);`,
  "brand infers its type": `
    export const Port = brand("Port", (value: number) => value > 0);
    export const Slug = brand("Slug", (value) => value.startsWith("a"));
    same<ReturnType<typeof Port>, Brand<number, "Port">>();
    same<ReturnType<typeof Slug>, Brand<string, "Slug">>();
    // @ts-expect-error
    Port("80");
    declare const text: string;
    if (Slug.is(text)) text satisfies Brand<string, "Slug">;
    else same<typeof text, string>();`,
  "brand takes a declared type": `
    type Hard = string & { readonly __brand: "UserId" };
    type Soft = SoftBrand<number, "Row">;
    type Point = Brand<{ x: number }, "Point">;
    export const Hard = brand<Hard>("UserId", (value) => value.length > 0);
    const Soft = brand<Soft>("Row", (value) => value > 0);
    const Point = brand<Point>("Point", ({ x }) => x > 0);
    const made: [Hard, Soft, Point] = [Hard("a"), Soft(1), Point({ x: 1 })];
    same<ReturnType<typeof Soft>, Soft>();
    // @ts-expect-error
    brand<Hard>("TaskId", () => true);
    // @ts-expect-error
    Hard(1);`,
  "assertNever needs every case": `
    declare const status: "on" | "off";
    if (status !== "on" && status !== "off") assertNever(status);
    // @ts-expect-error
    if (status !== "on") assertNever(status);`,
  "isNonEmpty proves the first item, and keeps readonly": `
    declare const open: number[], closed: readonly number[];
    if (isNonEmpty(open)) open.push(open[0]);
    else open.push(1);
    if (isNonEmpty(closed)) {
      closed[0] satisfies number;
      // @ts-expect-error
      closed.push(1);
    }`,
  "hasKey narrows a key, and never to never": `
    const table = { a: 1, b: 2 };
    declare const key: string, some: "a" | "z", known: "a" | "b";
    declare const open: Record<string, number>, partial: { a?: 1; b?: 2 };
    if (hasKey(table, key)) table[key] satisfies number;
    else same<typeof key, string>();
    if (hasKey(table, some)) same<typeof some, "a">();
    if (!hasKey(open, key)) same<typeof key, string>();
    if (!hasKey(partial, known)) same<typeof known, "a" | "b">();`,
  "permutations keeps literal types": `
    export const rows = permutations({ model: ["s", "l"], seed: [1, 2], fast: [true, false] });
    same<typeof rows, { model: "s" | "l"; seed: 1 | 2; fast: boolean }[]>();
    interface Axes { size: number[]; tier: readonly ("a" | "b")[] }
    declare const axes: Axes;
    permutations(axes) satisfies Permutation<Axes>[];
    same<Permutation<Axes>, { size: number; tier: "a" | "b" }>();
    // @ts-expect-error
    permutations({ model: "s" });
    // @ts-expect-error
    const typo: { model: "s" | "l" }[] = permutations({ model: ["s", "xl"] });`,
  "defineBatches knows its names and items": `
    export const runs = defineBatches({
      batches: { a: [{ n: 1 }], b: () => permutations({ n: [2, 3] }), 4: [{ n: 4 }] },
      composites: { ab: ["a", "b"], all: ["ab", "4"] },
    });
    same<(typeof runs.names)[number], "a" | "b" | "4" | "ab" | "all">();
    same<ReturnType<typeof runs.partsOf>, ("a" | "b" | "4")[]>();
    runs.get("all") satisfies { n: 1 | 2 | 3 | 4 }[];
    runs.names satisfies string[];
    declare const flag: string;
    if (runs.has(flag)) runs.get(flag);
    // @ts-expect-error
    runs.get(flag);
    const plain = defineBatches({ batches: { a: [1] } });
    same<(typeof plain.names)[number], "a">();`,
  "defineBatches rejects an unknown part and a name used twice": `
    defineBatches({
      batches: { a: [1] },
      composites: {
        // @ts-expect-error
        all: ["a", "b"],
      },
    });
    // @ts-expect-error
    defineBatches({ batches: { a: [1] }, composites: { a: ["a"] } });
    // @ts-expect-error
    defineBatches({ batches: { a: 1 } });`,
  "resolveWorkers takes parsed flags": `
    declare const flags: { workers: string | undefined; parallel?: boolean };
    resolveWorkers(flags) satisfies number;
    // @ts-expect-error
    resolveWorkers({ worker: 1 });`,
};

describe.each([
  ["the strictest options", { noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true }],
  ["strict alone", {}],
])("under %s", (_, options) => {
  const samples = Object.values(SAMPLES).map((sample) => PRELUDE + sample);
  let errors;
  it.each(Object.keys(SAMPLES).map((name, index) => [name, index]))("%s", (_, index) => {
    errors ??= errorsIn(samples, options);
    const isAnothers = new RegExp(`^sample-(?!${index}\\.)`);
    expect(errors.filter((error) => !isAnothers.test(error))).toEqual([]);
  });
});

it("fails a sample that is wrong", () => {
  expect(errorsIn([`${PRELUDE}same<"a", string>();`])).toHaveLength(1);
});

it("compiles the examples of the documentation", () => {
  const page = readFileSync(new URL("../../../docs/runtime.md", import.meta.url), "utf8");
  const examples = [...page.matchAll(/^```ts\r?\n([^]*?)^```/gm)].map(([, text]) => text);
  expect(examples.length).toBeGreaterThan(5);
  expect(errorsIn(examples, { noUncheckedIndexedAccess: true })).toEqual([]);
});
