import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Cost {
  readonly cpuSeconds: number;
  readonly peakMebibytes: number;
}

export interface Measured extends Cost {
  readonly status: number | null;
  readonly stdout: string;
  /** Both streams. */
  readonly output: string;
}

/** Makes each Node.js process add its own resource usage to a file as it exits. */
const REPORT_USAGE = `import { appendFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
if (isMainThread) process.on("exit", () =>
  appendFileSync(process.env.USAGE_FILE, JSON.stringify(process.resourceUsage()) + "\\n"));`;

/**
 * Runs a Node.js script. Wall time varies twofold on a shared machine, so CPU time is taken. It
 * includes the Node.js processes that the script starts, and the peak is that of the largest.
 */
export function measure(script: string, args: readonly string[], cwd: string): Measured {
  const scratch = mkdtempSync(join(tmpdir(), "typerung-usage-"));
  const USAGE_FILE = join(scratch, "usage");
  const hook = `--import=data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  const NODE_OPTIONS = `${process.env["NODE_OPTIONS"] ?? ""} ${hook}`;
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
    cwd,
    env: { ...process.env, NODE_OPTIONS, USAGE_FILE },
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const reported = existsSync(USAGE_FILE) ? readFileSync(USAGE_FILE, "utf8").trim() : "";
  rmSync(scratch, { recursive: true });
  if (status === null || !reported) throw new Error(`${script} died:\n${stderr}`);
  const usages = reported.split("\n").map((line) => JSON.parse(line) as NodeJS.ResourceUsage);
  return {
    status,
    stdout,
    output: stdout + stderr,
    cpuSeconds: usages.reduce((sum, each) => sum + each.userCPUTime + each.systemCPUTime, 0) / 1e6,
    peakMebibytes: Math.max(...usages.map(({ maxRSS }) => maxRSS)) / 1024,
  };
}

/** Runs the built CLI. */
export function measureTyperung(args: readonly string[], cwd: string): Measured {
  return measure(fileURLToPath(new URL("../../cli/dist/bin.js", import.meta.url)), args, cwd);
}

export function measureTsc(cwd: string): Measured {
  return measure(createRequire(import.meta.url).resolve("typescript/bin/tsc"), ["--noEmit"], cwd);
}

export function describeCost({ cpuSeconds, peakMebibytes }: Cost): string {
  return `${cpuSeconds.toFixed(1)} CPU seconds and ${peakMebibytes.toFixed(0)} MiB`;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

/** The value that this share of them does not exceed. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? Number.NaN;
}
