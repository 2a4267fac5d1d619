import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { compilerErrorsIn, typerung } from "../../../../tests/in-process.ts";

const migrate = (box) => typerung(box, "fix", "--flag", "exactOptionalPropertyTypes");

const MAYBE = "declare const maybe: string | undefined;\n";

/** Migrates code in which each `§` marks a place that must get `| undefined`, and no other may. */
async function expectWidened(marked, options = {}, name = "src/a.ts") {
  const box = projectSandbox({ [name]: MAYBE + marked.replaceAll("§", "") }, options);
  const run = await migrate(box);
  expect(box.read(name)).toBe(MAYBE + marked.replaceAll("§", " | undefined"));
  expect(compilerErrorsIn(box)).toEqual([]);
  return run;
}

describe("--flag exactOptionalPropertyTypes", () => {
  it("widens just the properties that receive undefined, however they are reached", async () => {
    const run = await expectWidened(code`
      interface Direct { a?: string§; other?: string }
      export const direct: Direct = { a: maybe, other: "" };
      interface Picked { a?: string§; b?: string§; other?: string }
      export const picked: Pick<Picked, "a"> = { a: maybe };
      export const partial: Partial<Picked> = { b: maybe };
      interface Box<T> { value?: T§ }
      export const boxes: Box<string>[] = [{ value: maybe }];
      type Shape = { kind: "a"; label?: string } | { kind: "b"; label?: string§ };
      export const shape = (): Shape => ({ kind: "b", label: maybe });
      interface Outer { inner?: { deep?: string§ }; top?: string§ }
      const parts = { top: maybe, inner: { deep: maybe } };
      export const outer = async (): Promise<Outer> => ({ ...parts });
      declare function send(first: { a?: string§ }, second: { b?: string§ }): void;
      send({ a: maybe }, { b: maybe });
      declare function open(url: string): void;
      declare function open(options: { url?: string§ }): void;
      open({ url: maybe });
      declare function find(filter: { exact?: boolean§ }): void;
      export const search = <T>({ id, ...rest }: { id: 1; exact?: boolean } & Partial<T>) => find(rest);
      export class Job {
        #timer?: number§;
        direct: { a?: string§ } = { a: maybe };
        stop(): void { this.#timer = undefined; }
      }
    `);
    expect(run.status).toBe(0);
  });

  it("follows a widened property into others, also with the flag on already", async () => {
    const source = code`
      interface Base { name?: string§ }
      interface First extends Base { name?: string§ }
      interface Second { name?: string§ }
      interface Unreached { name?: string }
      const first: First = { name: maybe };
      export const second: Second = first;
      export const unreached: Unreached = {};
    `;
    expect((await expectWidened(source)).status).toBe(0);
    expect((await expectWidened(source, { exactOptionalPropertyTypes: true })).status).toBe(0);
  });

  it("widens JSX props", async () => {
    const source = code`
      const Title = (props: { text?: string§; hint?: string§; id?: string }) => props && null;
      export const title = <Title text={maybe} {...{ hint: maybe }} id="a" />;
    `;
    expect((await expectWidened(source, { jsx: "preserve" }, "src/a.tsx")).status).toBe(0);
  });

  it("holds back where the undefined would reach something that cannot take it", async () => {
    const run = await expectWidened(code`
      interface Flags { enumerable?: boolean; note?: string§ }
      const flags: Flags = { enumerable: undefined, note: maybe };
      Object.defineProperty({}, "a", flags);
      interface Options { host?: string }
      export const options: Options = { host: maybe };
      export const size = (full: Required<Options>): number => full.host.length;
      interface User { name: string }
      export const patch: Partial<User> = { name: maybe };
    `);
    expect(run.status).toBe(1);
    expect(run.stdout).toContain(
      "`enumerable` may be undefined, and allowing that would break src/a.ts:4",
    );
    expect(run.stdout).toContain(
      "`host` may be undefined, and allowing that would break src/a.ts:7",
    );
    expect(run.stdout).toMatch(/src\/a.ts:9 .* such as Partial/);
  });

  it("puts function types in parentheses, and makes a method a property", async () => {
    const box = projectSandbox({
      "src/types.ts":
        "export interface Hooks {\n  start?: () => void;\n  stop?<T>(code: T): void;\n}\n",
      "src/a.ts":
        'import type { Hooks } from "./types";\nexport const hooks: Hooks = { start: undefined, stop: undefined };\n',
    });
    expect((await migrate(box)).status).toBe(0);
    expect(box.read("src/types.ts")).toBe(
      "export interface Hooks {\n  start?: (() => void) | undefined;\n  stop?: (<T>(code: T) => void) | undefined;\n}\n",
    );
  });
});
