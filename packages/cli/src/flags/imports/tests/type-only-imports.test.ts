import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { compilerErrorsIn, typerung } from "../../../../tests/in-process.ts";

const migrate = (box) => typerung(box, "fix", "--flag", "verbatimModuleSyntax");

const LIBRARY = code`
  export interface Shape { size: number }
  export class Store {}
  export class Clock {}
  export const make = (): number => 1;
  export default class Main {}
  make();
`;

describe("--flag verbatimModuleSyntax", () => {
  it("keeps dropped imports dropped, and kept ones kept", async () => {
    const cases = [
      [
        'import { Shape, make } from "./lib";',
        "export const a: Shape = { size: make() };",
        'import { type Shape, make } from "./lib";',
      ],
      [
        'import { Store } from "./lib";',
        "export class A implements Store {}",
        'import type { Store } from "./lib";',
      ],
      ['import { Store } from "./lib";', "export class A extends Store {}"],
      [
        'import { type Shape } from "./lib";',
        "export type A = Shape;",
        'import type { Shape } from "./lib";',
      ],
      [
        'import * as lib from "./lib";',
        "export type A = typeof lib.make;",
        'import type * as lib from "./lib";',
      ],
      [
        'import { make } from "./lib";',
        "export const a = (make: 1) => make;",
        'import type { make } from "./lib";',
      ],
      ['import { make } from "./lib";', "export const a = { make };"],
      ['import { make } from "./lib";', "export { make };"],
      ['import { make } from "./lib";', "export default make;"],
      ['import type { make } from "./lib";', "export type A = typeof make;"],
      ['import "./lib";', ""],
      [
        'import Main, { make } from "./lib";',
        "export const a: Main = make();",
        'import type Main from "./lib";\nimport { make } from "./lib";',
      ],
      [
        'import Main, { Shape } from "./lib";',
        "export type A = Main | Shape;",
        'import type Main from "./lib";\nimport type { Shape } from "./lib";',
      ],
      ['export { Shape, Store } from "./lib";', "", 'export { type Shape, Store } from "./lib";'],
      ['export { type Shape } from "./lib";', "", 'export type { Shape } from "./lib";'],
      [
        'import { Shape } from "./lib";\nexport { Shape };',
        "",
        'import type { Shape } from "./lib";\nexport type { Shape };',
      ],
      [
        'import { Shape } from "./lib";\nexport default Shape;',
        "",
        'import type { Shape } from "./lib";\nexport type { Shape as default };',
      ],
    ];
    const files = cases.map(([head, rest], index) => [`src/${index}.ts`, `${head}\n${rest}\n`]);
    const box = projectSandbox({ "src/lib.ts": LIBRARY, ...Object.fromEntries(files) });
    const run = await migrate(box);
    expect(files.map(([path]) => box.read(path))).toEqual(
      cases.map(([head, rest, fixed = head]) => `${fixed}\n${rest}\n`),
    );
    expect(run.status).toBe(0);
    expect(compilerErrorsIn(box)).toEqual([]);
  });

  it("keeps what decorator metadata and classic JSX need at run time", async () => {
    const source = (mark) => code`
      import React from "./lib";
      import { ${mark}Clock, ${mark}Shape, Store } from "./lib";
      declare const injectable: ClassDecorator;
      @injectable
      export class Service {
        constructor(readonly store: Store, readonly shape: Shape, readonly clocks: Clock[]) {}
        view = <div />;
      }
    `;
    const box = projectSandbox(
      { "src/lib.ts": LIBRARY, "src/a.tsx": source("") },
      { experimentalDecorators: true, emitDecoratorMetadata: true, jsx: "react" },
    );
    await migrate(box);
    expect(box.read("src/a.tsx")).toBe(source("type "));
  });

  it("stays off for a CommonJS file, and says so once", async () => {
    const box = projectSandbox(
      { "package.json": { name: "sample" }, "src/lib.ts": LIBRARY },
      { module: "nodenext", moduleResolution: "nodenext" },
    );
    const run = await migrate(box);
    expect(run.status).toBe(1);
    expect(run.stdout.match(/This file is CommonJS/g)).toHaveLength(1);
  });

  it("stays off where a module would begin to load", async () => {
    const box = projectSandbox({
      "src/lib.ts": `${LIBRARY}export const enum Level { Low }\n`,
      "src/a.ts": 'import { Level } from "./lib";\nexport const low = Level.Low;\n',
      "src/b.ts": '// @generated\nimport { Store } from "./lib";\nexport type B = Store;\n',
    });
    const run = await migrate(box);
    expect(run.stdout).toContain("src/a.ts:1 Only a const enum");
    expect(run.stdout).toContain("src/b.ts:2 The compiler drops names here");
    expect(box.read("tsconfig.json")).not.toContain("verbatimModuleSyntax");
  });
});
