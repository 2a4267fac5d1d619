import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/setups/matrix/*.test.ts"],
    globalSetup: "packages/setups/src/provide-tarballs.ts",
    reporters: "verbose",
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
