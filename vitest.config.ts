import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/{src,test}/**/*.test.ts"],
    // Suites then share one loaded compiler and one parsed standard library for each worker.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
