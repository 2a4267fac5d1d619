import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { CompilerError } from "@typerung/contract/compiler-errors";

export interface LintRequest {
  readonly folder: string;
  readonly rules: readonly string[];
  /** Whether the rules get the options of the `strict` config, rather than their defaults. */
  readonly strict: boolean;
  readonly fix: boolean;
}

export interface Report {
  readonly file: string;
  readonly line: number;
  readonly rule: string;
  readonly messageId: string;
  readonly message: string;
  readonly fixable: boolean;
}

export interface LintOutcome {
  readonly reports: Report[];
  readonly crashes: { file: string; rule: string; stack: string }[];
  readonly cpuSeconds: number;
}

/** Each fix pass makes a new checker, and a large young generation collects those cheaply. */
const HEAP_FLAGS = ["--max-old-space-size=8192", "--max-semi-space-size=128"];

/** Each step gets a process of its own: a second run must not see the first one's caches. */
export function inOwnProcess(script: string | URL, request: unknown): unknown {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const output = execFileSync(
    process.execPath,
    [...process.execArgv, ...HEAP_FLAGS, path, JSON.stringify(request)],
    { encoding: "utf8", maxBuffer: Infinity, stdio: ["ignore", "pipe", "inherit"] },
  );
  return JSON.parse(output);
}

export function lintStep(request: LintRequest): LintOutcome {
  return inOwnProcess("./lint-process.ts", request) as LintOutcome;
}

export function compileStep(folder: string): CompilerError[] {
  return inOwnProcess("./compile-process.ts", folder) as CompilerError[];
}
