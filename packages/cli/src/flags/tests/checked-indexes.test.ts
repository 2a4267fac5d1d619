import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { compilerErrorsIn, typerung } from "../../../tests/in-process.ts";

const migrate = (box) => typerung(box, "fix", "--flag", "noUncheckedIndexedAccess");

describe("--flag noUncheckedIndexedAccess", () => {
  it("rewrites the reads behind errors, and no others", async () => {
    const untouched = code`
      export function copy(xs: number[], out: unknown[]): void {
        for (let i = 0; i < xs.length; i++) out.push(xs[i]);
      }
    `;
    const box = projectSandbox({
      "src/sizes.ts": "export const SIZES = [1, 2];\n",
      "src/copy.ts": untouched,
      "src/a.ts": code`
        import { SIZES } from "./sizes";
        export const small: number = SIZES[0];
        export function total(rows: number[][]): number {
          let sum = 0;
          for (let i = 0; i < rows.length; i++) {
            for (let j = 0; j < rows[i].length; j++) sum += rows[i][j] * j;
          }
          return sum;
        }
        export const labels = (prices: Record<string, number>) =>
          Object.keys(prices).map(key => key + prices[key].toFixed(2));
        export function nameOf(users: Record<string, { name: string }>, job: { owner: string }) {
          if (!users[job.owner]) return "";
          return users[job.owner].name;
        }
      `,
    });
    const run = await migrate(box);
    expect(box.read("src/a.ts")).toBe(code`
      import { SIZES } from "./sizes";
      export const small: number = SIZES[0];
      export function total(rows: number[][]): number {
        let sum = 0;
        for (const row of rows) {
          for (const [j, item] of row.entries()) sum += item * j;
        }
        return sum;
      }
      export const labels = (prices: Record<string, number>) =>
        Object.entries(prices).map(([key, price]) => key + price.toFixed(2));
      export function nameOf(users: Record<string, { name: string }>, job: { owner: string }) {
        const user = users[job.owner];
        if (!user) return "";
        return user.name;
      }
    `);
    expect(box.read("src/sizes.ts")).toBe("export const SIZES = [1, 2] as const;\n");
    expect(box.read("src/copy.ts")).toBe(untouched);
    expect([run.status, compilerErrorsIn(box)]).toEqual([0, []]);
  });

  it("leaves code whose behaviour a rewrite could change", async () => {
    const box = projectSandbox(
      {
        "src/a.ts": code`
          export function each(xs: string[], visit: (x: string) => void): void {
            for (let i = 0; i < xs.length; i++) { visit(xs[i]); visit(xs[i]); }
          }
          export function like(xs: ArrayLike<string>): void {
            for (let i = 0; i < xs.length; i++) xs[i].trim();
          }
          export const sparse = (xs: string[]): string => { return xs.length > 0 ? xs[0] : ""; };
          export const oldLib = (o: Record<string, string>) => Object.keys(o).map((k) => o[k].trim());
        `,
      },
      { lib: ["es2015"] },
    );
    const before = box.files();
    const run = await migrate(box);
    expect(box.files()).toEqual(before);
    expect(run.stdout).toContain("5 errors before, 5 now");
    expect(run.stdout).not.toContain("Dropped");
  });
});
