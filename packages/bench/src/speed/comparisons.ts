import type { Work } from "./works.ts";

/** One row of the table: a work, what it is compared with, and any other that has to run before it. */
export interface Comparison {
  readonly group: "lint" | "editor" | "autofix" | "cli";
  readonly name: string;
  readonly works: readonly [measured: Work, base: Work, ...before: Work[]];
}

export const COMPARISONS: readonly Comparison[] = [
  {
    group: "lint",
    name: "recommended beside recommendedTypeChecked",
    works: ["both", "recommendedTypeChecked"],
  },
  { group: "lint", name: "recommended", works: ["recommended", "floor"] },
  { group: "editor", name: "edit in a body", works: ["recommended, body", "floor, body"] },
  {
    group: "editor",
    name: "edit in a signature",
    works: ["recommended, signature", "floor, signature"],
  },
  { group: "autofix", name: "first eslint --fix", works: ["eslint --fix", "recommended"] },
  { group: "cli", name: "typerung report", works: ["report", "tsc"] },
  { group: "cli", name: "typerung init", works: ["init", "tsc"] },
  { group: "cli", name: "typerung check, cold", works: ["cold check", "tsc"] },
  { group: "cli", name: "typerung check, warm", works: ["warm check", "tsc", "cold check"] },
  { group: "cli", name: "typerung fix", works: ["fix", "tsc"] },
];
