import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { baselined, indebted, mended, standing } from "./debts.ts";
import { typerung } from "./in-process.ts";

const AMBIENT = {
  "src/ambient.d.ts": `declare const names: string[], on: boolean, off: boolean, step: number;
declare function use(...all: unknown[]): void;
declare function each(list: unknown, visit: unknown): void;
declare namespace JSX { interface IntrinsicElements { [tag: string]: any } interface Element {} }
`,
};

const OWED = "names[0].length";
const SAFE = "names[0]?.length";

function project(text) {
  return baselined({ ...AMBIENT, "src/a.tsx": `${text}\nexport {};\n` }, { jsx: "preserve" });
}

function edit(box, text) {
  return standing(box.write({ "src/a.tsx": `${text}\nexport {};\n` }));
}

async function freshLines(box, text) {
  return (await edit(box, text)).fresh.map((place) => Number(/:(\d+)/.exec(place)[1]));
}

// Each has two places for the same code, the first on line 1 and the second on line 2.
describe.each([
  ["two ifs", (a, b) => `function f() { if (on) { use(${a}); }\nif (off) { use(${b}); } }`],
  ["if and else", (a, b) => `function f() { if (on) return ${a};\nelse return ${b}; }`],
  ["an if and after it", (a, b) => `function f() { if (on) return ${a};\nreturn ${b}; }`],
  ["two cases", (a, b) => `switch (step) { case 1: use(${a}); break;\ncase 2: use(${b}); }`],
  ["try and catch", (a, b) => `try { use(${a}); }\ncatch { use(${b}); }`],
  ["two loops", (a, b) => `while (on) use(${a});\nfor (const n of names) use(${b});`],
  ["two callbacks", (a, b) => `each(on, () => { use(${a}); });\neach(off, () => { use(${b}); });`],
  ["two properties", (a, b) => `const o = { left: { size: ${a} },\nright: { size: ${b} } };`],
  ["two rows", (a, b) => `const rows = [{ id: 1, size: ${a} },\n{ id: 2, size: ${b} }];`],
  ["two attributes", (a, b) => `const v = <p><a title={${a}} />\n<b title={${b}} /></p>;`],
  ["two children", (a, b) => `const v = <div><h1>{${a}}</h1>\n<p>{${b}}</p></div>;`],
  ["two fields", (a, b) => `class C { first = ${a};\nsecond = ${b}; }`],
  ["two methods", (a, b) => `const o = { m() { return ${a}; },\nn() { return ${b}; } };`],
])("the same code in %s", (_, text) => {
  test.each([
    [1, [SAFE, OWED], [OWED, SAFE]],
    [2, [OWED, SAFE], [SAFE, OWED]],
  ])("is new on line %i, whether the other is paid or not", async (line, before, swapped) => {
    const box = await project(text(...before));
    expect(await freshLines(box, text(...swapped))).toEqual([line]);
    expect(await freshLines(box, text(OWED, OWED))).toEqual([line]);
  });
});

test("an untyped parameter is new, though one of that name was typed in the same function", async () => {
  const text = (a, b) => `function f() { each(on, (${a}) => 1);\neach(off, (${b}) => 2); }`;
  const box = await project(text("item", ""));
  expect(await freshLines(box, text("item: string", "item"))).toEqual([2]);
});

test("a rule's finding is new, though the same was paid in another branch", async () => {
  const text = (a, b) =>
    `/* eslint typerung/no-unvalidated-input: 2 */ interface Row { a: 1 } function f(s: string) { if (on) { return ${a}; }\nif (off) { return ${b}; } }`;
  const [owed, safe] = ["JSON.parse(s) as Row", "JSON.parse(s) as unknown"];
  const box = await project(text(owed, safe));
  expect(await freshLines(box, text(safe, owed))).toEqual([2]);
});

test.each([
  ["is wrapped in a try", `use(${OWED});`, `try { use(${OWED}); } finally { use(); }`],
  ["is taken out of its if", `if (on) { use(); use(${OWED}); }`, `if (on) use(); use(${OWED});`],
  ["gets another condition", `if (on) use(${OWED});`, `if (off && step) use(${OWED});`],
  ["gets braces", `if (on) use(${OWED}); else use();`, `if (on) { use(${OWED}); } else { use(); }`],
  ["loses parentheses", `use((() => { use(${OWED}); }));`, `use(() => { use(${OWED}); });`],
  ["loses its else", `if (on) return; else use(${OWED});`, `if (on) return; use(${OWED});`],
  ["gets a safe twin", `if (on) use(${OWED});`, `if (on) { use(${SAFE}); use(${OWED}); }`],
  ["gets another tag", `use(<p><p>{${OWED}}</p></p>);`, `use(<p><b>{${OWED}}</b></p>);`],
  ["gets a first sibling", `use([{ size: ${OWED} }]);`, `use([{ id: 1, size: ${OWED} }]);`],
  ["gets a first argument", `use(${OWED}, ${SAFE});`, `use(step, ${OWED}, ${SAFE});`],
])("debt stays known when its code %s", async (_, before, after) => {
  const box = await project(`function f() { ${before} }`);
  expect(await edit(box, `function f() { ${after} }`)).toEqual({ fresh: [], paid: 0 });
});

test("a renamed file hides no new error, even with one paid", async () => {
  const box = await baselined({ "src/a.ts": indebted("first") + indebted("second") });
  rmSync(box.path("src/a.ts"));
  box.write({ "src/b.ts": indebted("added") + mended("first") + indebted("second") });
  expect(await standing(box)).toEqual({ fresh: ["src/b.ts:2 TS2532"], paid: 1 });
});

test("a paid function that moves to another file leaves no credit behind", async () => {
  const box = await baselined({ "src/a.ts": indebted("first") });
  box.write({ "src/a.ts": indebted("added"), "src/b.ts": mended("first") });
  expect(await standing(box)).toEqual({ fresh: ["src/a.ts:2 TS2532"], paid: 1 });
});

test("a debt paid with a guard leaves no credit behind", async () => {
  const box = await project(`function f() { use(${OWED}); }`);
  const text = `function f() { if (names[0]) use(${OWED});\nwhile (on) use(${OWED}); }`;
  expect(await freshLines(box, text)).toEqual([2]);
});

test("two like statements may both be edited", async () => {
  const text = (more) => `function f() { use(${OWED}, on${more}); use(${OWED}, on${more}); }`;
  expect(await edit(await project(text("")), text(", off"))).toEqual({ fresh: [], paid: 0 });
});

test("where nothing tells a copy from the known statement, both lines are named", async () => {
  const box = await project(`use(${OWED});`);
  box.write({ "src/a.tsx": `use(${OWED});\n${box.read("src/a.tsx")}` });
  expect((await typerung(box, "check")).stdout).toMatch(
    /^src\/a.tsx:2:5 .*\n {2}Line 1 has the same/,
  );
});

test("top-level statements follow a renamed file, though a new file takes its name", async () => {
  const box = await project(`use(${OWED});`);
  box.write({ "src/main.tsx": box.read("src/a.tsx") });
  expect(await edit(box, 'import "./main";')).toEqual({ fresh: [], paid: 0 });
});

test.each([
  ["a class", (member) => `class C {\n${member}\n}`, "size: number;"],
  ["an interface", (member) => `interface I {\n${member}\n}`, "size: Missing;"],
  ["a switch", (clause) => `switch (step) {\n${clause}\n}`, `case ${OWED}:`],
])("a suppressing comment above %s does not cover its body", async (_, text, added) => {
  const box = await project(`// @ts-ignore\n${text("")}`);
  expect(await freshLines(box, `// @ts-ignore\n${text(added)}`)).toEqual([3]);
});

test.each([
  ["an else-if", (gap) => `if (on) {\n// @ts-expect-error\n} else if (${gap}${OWED}) use();`],
  ["a chained call", (gap) => `names\n// @ts-expect-error\n.slice(${gap}${OWED});`],
  ["a JSX child", (gap) => `<p>\n{/* @ts-expect-error */}\n<a ${gap}title={${OWED}} /></p>;`],
  [
    "a line that ends in its comment",
    (gap) => `type F = (${gap}userId: string, orderId: string${gap}) => 1; // eslint-disable-line`,
  ],
])("%s that is wrapped away from its suppression is a warning", async (_, text) => {
  const box = await project(text(""));
  expect(await edit(box, text("\n"))).toEqual({ fresh: [], paid: 0 });
  expect((await typerung(box, "check")).stdout).toContain("wrapped away");
});

test("a suppressing comment above one property does not cover the next", async () => {
  const text = (size) => `use({\n// @ts-ignore\nid: 1,\nsize: ${size} });`;
  expect(await freshLines(await project(text("1")), text(OWED))).toEqual([4]);
});
