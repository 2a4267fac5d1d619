import type { Contents, Sandbox } from "@typerung/contract/sandbox";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect } from "vitest";
import { typerung, warningsOf } from "./in-process.ts";

export const BASELINE = "typerung-baseline.json";

/** A function with one error under `noUncheckedIndexedAccess`. */
export function indebted(name: string): string {
  return `export function ${name}(names: string[]): number {\n  return names[0].length;\n}\n`;
}

export function mended(name: string): string {
  return indebted(name).replace(".length", "?.length ?? 0");
}

/** A project whose debt has been recorded. */
export async function baselined(contents: Contents, options: object = {}): Promise<Sandbox> {
  const box = projectSandbox(contents, options);
  const run = await typerung(box, "check", "--update");
  expect([run.status, warningsOf(run)]).toEqual([0, ""]);
  return box;
}

interface Listing {
  new: { file: string; line: number; rule: string }[];
  paid: unknown[];
}

/** What `check` finds new, as `src/a.ts:2 TS2532`, and how many entries are paid. */
export async function standing(box: Sandbox): Promise<{ fresh: string[]; paid: number }> {
  const { status, stdout } = await typerung(box, "check", "--format", "json");
  const listing = JSON.parse(stdout) as Listing;
  expect(status).toBe(listing.new.length > 0 ? 1 : 0);
  const fresh = listing.new.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
  return { fresh, paid: listing.paid.length };
}
