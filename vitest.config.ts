import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: { alias: { "@typerung/plugin": source("./packages/eslint-plugin/src") } },
  test: {
    include: ["packages/**/tests/*.test.ts"],
    // Suites then share one loaded compiler and one parsed standard library for each worker.
    isolate: false,
    // `typerung check` would print annotations there.
    env: { GITHUB_ACTIONS: "" },
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
