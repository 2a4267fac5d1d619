import { readFileSync } from "node:fs";

/** What Linux lets this process use. `Infinity` where there is no limit. */
export interface Limits {
  /** Cores' worth of CPU time, which can be a fraction. */
  readonly cores: number;
  readonly bytes: number;
}

/**
 * The limits that Docker, Kubernetes and systemd set through control groups, version 1 or 2.
 * On Node.js 20, `os.availableParallelism()` does not know of a CPU quota.
 */
export function controlGroupLimits(root = ""): Limits {
  const cores: number[] = [];
  const bytes: number[] = [];
  for (const line of read(`${root}/proc/self/cgroup`).split("\n")) {
    const [, list, path] = /^\d+:([^:]*):(\/.*)$/.exec(line) ?? [];
    if (list === undefined || path === undefined) continue;
    const controllers = list.split(",");
    const folders = (mount: string): string[] => upFrom(`${root}/sys/fs/cgroup/${mount}`, path);
    if (list === "") {
      for (const folder of folders(".")) {
        const [quota, period] = read(`${folder}/cpu.max`).split(" ");
        cores.push(Number(quota) / Number(period));
        bytes.push(Number(read(`${folder}/memory.max`)), Number(read(`${folder}/memory.high`)));
      }
    }
    // Some systems mount "cpu,cpuacct" under that name, and some under "cpu" alone.
    for (const folder of controllers.includes("cpu") ? [list, "cpu"].flatMap(folders) : []) {
      const quota = Number(read(`${folder}/cpu.cfs_quota_us`));
      cores.push(quota / Number(read(`${folder}/cpu.cfs_period_us`)));
    }
    for (const folder of controllers.includes("memory") ? folders(list) : []) {
      bytes.push(Number(read(`${folder}/memory.limit_in_bytes`)));
    }
  }
  return { cores: tightest(cores), bytes: tightest(bytes) };
}

/**
 * A group and each group above it, since their limits all apply. A container may be told its path
 * on the host while its own group is mounted at the top, which this reaches too.
 */
function upFrom(mount: string, path: string): string[] {
  const steps = path.split("/").filter((step) => step !== "" && step !== "..");
  return [mount, ...steps.map((_, last) => [mount, ...steps.slice(0, last + 1)].join("/"))];
}

/** "No limit" is spelled "max", -1, or by the file's absence. */
function tightest(limits: readonly number[]): number {
  return Math.min(...limits.filter((limit) => limit > 0));
}

function read(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    // Other systems have no such file, and a sandbox may forbid reading it.
    return "";
  }
}
