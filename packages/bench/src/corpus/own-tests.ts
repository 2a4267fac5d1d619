import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";

/** Runs a copy's own Vitest suite. */
export function runOwnTests(folder: string): { passed: boolean; summary: string } {
  const vitest = join(folder, "node_modules", "vitest", "vitest.mjs");
  const { status, stdout, stderr } = spawnSync(process.execPath, [vitest, "run"], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const output = stripVTControlCharacters(stdout + stderr);
  const counts = /^\s*Tests\s+(.*)$/m.exec(output)?.[1];
  const passed = status === 0 && counts !== undefined;
  return { passed, summary: passed ? counts : output.slice(-4000) };
}
