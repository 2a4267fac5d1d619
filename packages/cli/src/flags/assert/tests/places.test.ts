import { code } from "@typerung/contract/code";
import { describe, expect, it } from "vitest";
import { asserted, load } from "./asserting.ts";

/** Migrates a module in which `«x»` marks what has to become `present(x)`. */
async function marked(text, options = {}, name = "src/a.ts") {
  const result = await asserted({ [name]: text.replace(/[«»]/g, "") }, options);
  const opening = text.includes("«") ? 'import { present } from "./present";\n\n' : "";
  expect(result.box.read(name)).toBe(
    opening + text.replaceAll("«", "present(").replaceAll("»", ")"),
  );
  expect(result.stdout).not.toContain("Dropped");
  return result;
}

describe("--assert", () => {
  it("asserts only what no rewrite clears", async () => {
    const { box, status } = await asserted({
      "src/a.ts": code`
        export function total(rows: number[][], at: number): number {
          let sum = 0;
          for (let i = 0; i < rows.length; i++) sum += rows[i][at];
          return sum;
        }
      `,
    });
    expect(box.read("src/a.ts")).toContain("for (const row of rows) sum += present(row[at]);");
    expect(box.read("tsconfig.json")).toContain('"noUncheckedIndexedAccess": true');
    expect(status).toBe(0);
    expect(load(box, "a").total([[1], [2]], 0)).toBe(3);
    expect(() => load(box, "a").total([[1]], 1)).toThrow(/^Missing element/);
  });

  it("lists nothing for review where the code would have thrown", async () => {
    const { stdout } = await marked(code`
      export const cell = (rows: string[][], i: number) => ««rows[i]»[0]».trim();
      export const named = (users: Record<string, { name: string }>) => «users.root».name;
      export const spread = (rows: number[][]) => [...«rows[0]»];
      export const keys = (all: Record<string, object>, key: string) => Object.keys(«all[key]»);
      export const either = (a: string[], b: string[]) => (a[0] ?? «b[0]»).length;
      export const chain = (rows: { next?: { id: 1 } }[]) => «rows[0]».next?.id;
      export function rest(rows: { id: number; tags: string[] }[], lists: string[][]) {
        const { id } = «rows[0]»;
        const [tag] = «lists[0]»;
        for (const each of «lists[1]») «rows[1]».tags.push(each);
        «rows[2]».id = id;
        const last = «rows[rows.length - 1]»;
        return [last.id, last.tags, tag];
      }
    `);
    expect(stdout).not.toContain("Review");
    expect(stdout).toContain("13 elements asserted, 13 where the code would have thrown anyway");
  });

  it("lists the places where the code used to go on", async () => {
    const { stdout, status } = await marked(code`
      export const first = (names: string[]): string => «names[0]»;
      export const both = (xs: number[]) => Math.max(«xs[0]», «xs[1]»);
      export function late(names: string[], log: () => void) {
        const name = «names[0]»;
        log();
        return name.trim();
      }
    `);
    expect(stdout).toContain(code`
      Review these. A missing element now throws here, where the code used to go on:
        src/a.ts:3 present(names[0])
        src/a.ts:4 present(xs[0])
        src/a.ts:4 present(xs[1])
        src/a.ts:6 present(names[0])
    `);
    expect(status).toBe(0);
  });

  it("checks a variable at its uses, unless one is sure to follow", async () => {
    await marked(code`
      export function maybe(names: string[], isOn: boolean) {
        const name = names[0];
        return isOn ? «name».trim() : "";
      }
      export function leaves(names: string[], at: number, count: number) {
        const name = names[at];
        if (count === 0) return "";
        return «name».trim();
      }
      export function caught(names: string[]) {
        const name = names[0];
        try {
          return «name».trim();
        } catch {
          return "";
        }
      }
      export function later(names: string[]) {
        const name = names[0];
        return () => «name».trim();
      }
      export function reassigned(names: string[], isOn: boolean) {
        let name = names[0];
        if (isOn) name = names[1];
        return «name».trim();
      }
      export function pair(text: string) {
        const [key, value] = text.split("=");
        return «key».trim() + «value».trim();
      }
      export function backwards(parts: ({ kind: "a"; a: 1 } | { kind: "b" })[], isOn: boolean) {
        for (let i = parts.length - 1; i >= 0; i--) {
          const part = «parts[i]»;
          if (isOn && part.kind === "a") return part.a;
        }
        return 0;
      }
    `);
  });

  it("finds the element inside an object, a list or a result, and spares optional ones", async () => {
    await marked(code`
      interface Row {
        id: string;
        note?: string;
      }
      export function row(cells: string[]): Row {
        const made = { id: «cells[0]», note: cells[1] };
        return made;
      }
      export function rows(lines: string[][]): Row[] {
        return lines.map((cells) => ({ id: «cells[0]», note: cells[1] }));
      }
      export class Album implements Covered {
        images: string[] = [];
        constructor(readonly title: string = «"a b".split(" ")[1]») {}
        get cover() {
          return «this.images[0]»;
        }
      }
      interface Covered {
        readonly cover: string;
      }
      export function swap(xs: number[], i: number, j: number) {
        [xs[i], xs[j]] = [«xs[j]», «xs[i]»];
      }
    `);
  });

  it("keeps the meaning of calls, updates and patterns", async () => {
    const before = code`
      export function call(table: Record<string, (n: number) => unknown>, key: string) {
        return table[key](1);
      }
      export const make = (kinds: (new () => object)[]) => new kinds[0]();
      export const inner = (all: { Kind: new () => object }[]) => new all[0].Kind();
      export function count(totals: number[], at: number, n: number) {
        totals[at] *= n + 1;
        totals[at]++;
        --totals[0];
        totals[1] -= totals[2];
        return totals;
      }
      export const add = (grid: number[][], i: number) => (grid[i][0] += 1);
      export async function only(rows: Promise<{ id: number }[]>) {
        const [row] = await rows;
        const [{ id }] = await rows;
        return row.id + id;
      }
      export function short(text: string): { key: string } {
        const [, key] = text.split("=");
        return { key };
      }
      export function tight(a: string, at: number): string {
        return[a][at];
      }
    `;
    const { box, status } = await asserted({ "src/a.ts": before });
    for (const line of [
      "present(table[key]).call(table, 1);",
      "new (present(kinds[0]))();",
      "new (present(all[0])).Kind();",
      "totals[at] = present(totals[at]) * (n + 1);",
      "totals[at] = present(totals[at]) + 1;",
      "totals[0] = present(totals[0]) - 1;",
      "totals[1] = present(totals[1]) - present(totals[2]);",
      "(present(grid[i])[0] = present(present(grid[i])[0]) + 1);",
      "const row = present((await rows)[0]);",
      "const { id } = present((await rows)[0]);",
      "return { key: present(key) };",
      "return present([a][at]);",
    ])
      expect(box.read("src/a.ts")).toContain(line);
    expect(status).toBe(0);

    box.write({ "src/before.ts": before });
    const table = {
      own() {
        return this;
      },
    };
    for (const module of [load(box, "before"), load(box, "a")]) {
      expect(module.call(table, "own")).toBe(table);
      expect(module.inner([{ Kind: Map }])).toBeInstanceOf(Map);
      expect(module.count([3, 5, 1], 0, 2)).toEqual([9, 4, 1]);
      expect(await module.only(Promise.resolve([{ id: 2 }]))).toBe(4);
    }
  });

  it("leaves what it cannot put a call around", async () => {
    const { stdout, status } = await marked(code`
      export const call = (get: () => (() => void)[]) => get()[0]();
      export const step = (xs: number[], i: number) => void (xs[i++] += 1);
      export const pick = <T extends Record<string, Date>>(all: T, key: Extract<keyof T, string>) =>
        new Date(all[key]);
      export const value = (xs: number[]) => xs[0]++;
      export const chain = (user?: { names: string[] }) => user?.names[0].trim();
    `);
    expect(stdout.match(/no call fits around it/g)).toHaveLength(4);
    expect(stdout).toContain("`user?.names[0]` may be missing, in an optional chain");
    expect(status).toBe(1);
  });

  it("leaves an element that is narrowed where it is read", async () => {
    const { stdout } = await marked(code`
      type Shape = { kind: "circle"; radius: number } | { kind: "dot" };
      export const size = (all: Shape[]) => (all[0].kind === "circle" ? all[0].radius : 0);
    `);
    expect(stdout).toContain("a call would undo its narrowing");
  });

  it("leaves elements that may be stored as undefined or null", async () => {
    const { stdout } = await marked(code`
      export const any = <T>(xs: T[], i: number): T => xs[i];
      export const nulls = (xs: (string | null)[], i: number): string | null => xs[i];
      export const holes = (xs: (string | undefined)[], i: number): string | undefined => xs[i];
      export const bound = <T extends object>(xs: T[], i: number): T => «xs[i]»;
    `);
    expect(stdout.match(/lets it be stored as/g)).toHaveLength(2);
  });

  it("leaves code that tolerates a miss", async () => {
    const { stdout, box } = await marked(code`
      const find = (names: string[]): string => names[0];
      export const greet = (names: string[]) => find(names) ?? "nobody";
      function label(name: string): string {
        return name ? name : "none";
      }
      export const labelled = (names: string[]) => label(names[0]);
      export function annotated(names: string[]) {
        const name: string = names[0];
        return name === undefined ? "" : name;
      }
      export const bits = (bytes: number[], i: number) => bytes[i + 1] << 8;
      export const flag = (flags: number[], i: number) => void (flags[i] |= 1);
      const isDigit = (text: string) => /\\d/.test(text);
      export function scan(text: string, at: number) {
        while (isDigit(text[at])) at++;
        return at;
      }
      export function ahead(xs: string[], count: number, visit: (x: string) => void) {
        let current = "";
        for (let i = 0; i < count; current = xs[++i]) visit(current);
        let next: string = "";
        while (count-- > 0) next = xs[count + 1];
        return (): string[] => [next].slice(1, Number(count));
      }
      export const place = (all: string[], byId: Record<string, string>) => all.indexOf(byId.a);
      export const port = (host: string) => parseInt(host.split(":")[1]) || 80;
      export function size(parts: string[]) {
        const width = parseFloat(parts[1]);
        return Number.isNaN(width) ? 0 : width;
      }
      export function chained(users: { name: string }[]): string[] {
        const name = users[0]?.name;
        return [name];
      }
      const same = <T>(value: T): T => value;
      export const none = (query: Record<string, string>): { type: string | null } =>
        same({ type: query.type });
      export const optional = (users: { name: string }[]): string => users[0]?.name;
    `);
    expect(stdout.match(/seems to allow for that/g)).toHaveLength(13);
    expect(box.files()["src/present.ts"]).toBeUndefined();
  });

  it("asserts an element that the code has checked for, whatever is done with it", async () => {
    await marked(code`
      export function first(names: string[]): string | null {
        if (names.length === 0) return null;
        return «names[0]»;
      }
      export const third = (names: string[]): string | null => (names.length > 1 ? names[2] : null);
    `);
  });

  it("calls no helper from code that may be sent as text", async () => {
    const { stdout } = await marked(code`
      const work = (names: string[]) => names[0].trim();
      export const source = work.toString();
      export const here = (names: string[]) => «names[0]».trim();
    `);
    expect(stdout).toContain("may be sent elsewhere as text");
  });

  it("checks a component where it is read, since a tag can hold no call", async () => {
    await marked(
      code`
        declare global {
          namespace JSX {
            interface Element {}
          }
        }
        export function view(pages: ((props: { id: string }) => JSX.Element)[], ids: string[]) {
          const Page = «pages[0]»;
          return <Page id={«ids[0]»} />;
        }
      `,
      { jsx: "preserve" },
      "src/a.tsx",
    );
  });
});
