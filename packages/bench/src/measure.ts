import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

export interface Measured {
  readonly status: number | null;
  readonly stdout: string;
  /** Both streams. */
  readonly output: string;
  readonly cpuSeconds: number;
  readonly peakMebibytes: number;
}

/** Makes a process write its own resource usage to descriptor 3 as it exits. */
const REPORT_USAGE = `import { writeSync } from "node:fs";
process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Runs a Node.js script. Wall time varies twofold on a shared machine, so CPU time is taken. */
export function measure(script: string, args: readonly string[], cwd: string): Measured {
  const hook = `data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  const { status, output } = spawnSync(process.execPath, ["--import", hook, script, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const [, stdout, stderr, reported] = output;
  if (!reported) throw new Error(`${script} died:\n${stderr}`);
  const usage = JSON.parse(reported) as NodeJS.ResourceUsage;
  return {
    status,
    stdout: stdout ?? "",
    output: `${stdout}${stderr}`,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    peakMebibytes: usage.maxRSS / 1024,
  };
}

/** Runs the built CLI. */
export function measureTyperung(args: readonly string[], cwd: string): Measured {
  return measure(fileURLToPath(new URL("../../cli/dist/bin.js", import.meta.url)), args, cwd);
}

export function measureTsc(cwd: string): Measured {
  return measure(createRequire(import.meta.url).resolve("typescript/bin/tsc"), ["--noEmit"], cwd);
}

export function describeCost({ cpuSeconds, peakMebibytes }: Measured): string {
  return `${cpuSeconds.toFixed(1)} CPU seconds and ${peakMebibytes.toFixed(0)} MiB`;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

/** The value that this share of them does not exceed. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? Number.NaN;
}
