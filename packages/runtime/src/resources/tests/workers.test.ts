import os from "node:os";
import { sandbox } from "@typerung/contract/test-sandbox";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { controlGroupLimits } from "../control-groups.ts";
import { resolveWorkers, workersWithin } from "../workers.ts";

const GIB = 1024 ** 3;
const machine = (cores, gib) => () => ({ cores, bytes: gib * GIB });

describe("resolveWorkers", () => {
  it.each([
    ["leaves one core free", 8, 64, {}, 7],
    ["gives one core one worker", 1, 64, {}, 1],
    ["rounds a quota down", 3.5, 64, {}, 2],
    ["gives half a core one worker", 0.5, 64, {}, 1],
    ["is bounded by memory", 64, 2, {}, 4],
    ["takes a worker's needs", 64, 16, { memoryPerWorkerMb: 3000 }, 5],
    ["starts one worker even if none fits", 64, 0.1, {}, 1],
    ["stops at max", 64, 64, { max: 3 }, 3],
    ["starts one worker for no jobs", 64, 64, { max: 0 }, 1],
    ["uses an explicit count as it is", 2, 1, { workers: 12, max: 3 }, 12],
    ["reads a flag's text", 2, 1, { workers: "12" }, 12],
    ["detects for auto", 8, 64, { workers: "auto" }, 7],
    ["detects for an empty variable", 8, 64, { workers: "" }, 7],
    ["obeys parallel: false", 8, 64, { parallel: false }, 1],
    ["obeys noParallel", 8, 64, { noParallel: true }, 1],
    ["puts an explicit count first", 8, 64, { workers: 3, parallel: false }, 3],
  ])("%s", (_, cores, gib, options, expected) => {
    expect(workersWithin(machine(cores, gib), options)).toBe(expected);
  });

  it.each([0, -1, 1.5, NaN, Infinity, "0", "four", "4x", "0x4", "1e2", true])(
    "rejects %s workers",
    (workers) => {
      expect(() => resolveWorkers({ workers })).toThrow(/^workers must be a whole number above 0/);
    },
  );

  it.each([{ memoryPerWorkerMb: 0 }, { memoryPerWorkerMb: NaN }, { max: -1 }, { max: NaN }])(
    "rejects %o",
    (options) => expect(() => resolveWorkers(options)).toThrow(RangeError),
  );

  it("detects the most workers that fit", () => {
    const amount = (max) => fc.double({ min: 0.01, max, noNaN: true });
    const property = fc.property(amount(256), amount(512), (cores, gib) => {
      const count = workersWithin(machine(cores, gib), {});
      const fits = (workers) => workers <= cores - 1 && workers / 2 <= gib;
      return Number.isInteger(count) && (count === 1 || fits(count)) && !fits(count + 1);
    });
    fc.assert(property, { seed: 8 });
  });

  it("stays within this machine", () => {
    expect(resolveWorkers()).toBeGreaterThanOrEqual(1);
    expect(resolveWorkers()).toBeLessThanOrEqual(Math.max(1, os.availableParallelism() - 1));
  });
});

describe("controlGroupLimits", () => {
  const limitsOf = (membership, files) => {
    const entries = Object.entries(files).map(([path, text]) => [
      `sys/fs/cgroup/${path}`,
      `${text}\n`,
    ]);
    const box = sandbox({ "proc/self/cgroup": membership, ...Object.fromEntries(entries) });
    return controlGroupLimits(box.root);
  };
  const none = { cores: Infinity, bytes: Infinity };

  it("finds none on other systems", () => {
    expect(controlGroupLimits(sandbox().root)).toEqual(none);
  });

  it("reads version 2", () => {
    const files = { "cpu.max": "250000 100000", "memory.max": GIB, "memory.high": "max" };
    expect(limitsOf("0::/\n", files)).toEqual({ cores: 2.5, bytes: GIB });
  });

  it("reads max as no limit", () => {
    expect(limitsOf("0::/\n", { "cpu.max": "max 100000", "memory.max": "max" })).toEqual(none);
  });

  it("takes the tightest limit of the groups above", () => {
    const files = {
      "pod/cpu.max": "200000 100000",
      "pod/memory.max": 4 * GIB,
      "pod/app/cpu.max": "800000 100000",
      "pod/app/memory.high": GIB,
      "other/cpu.max": "100000 100000",
    };
    expect(limitsOf("0::/pod/app\n", files)).toEqual({ cores: 2, bytes: GIB });
  });

  it.each(["cpu", "cpu,cpuacct"])(
    "reads version 1, mounted at %s, under a host's path",
    (mount) => {
      const files = {
        [`${mount}/cpu.cfs_quota_us`]: 300000,
        [`${mount}/cpu.cfs_period_us`]: 100000,
        "memory/memory.limit_in_bytes": GIB,
      };
      const membership = "5:memory:/docker/abc\n3:cpu,cpuacct:/docker/abc\n2:cpuset:/\n0::/\n";
      expect(limitsOf(membership, files)).toEqual({ cores: 3, bytes: GIB });
    },
  );

  it("reads -1 as no limit", () => {
    const files = { "cpu/cpu.cfs_quota_us": -1, "cpu/cpu.cfs_period_us": 100000 };
    expect(limitsOf("3:cpu:/\n", files)).toEqual(none);
  });
});
