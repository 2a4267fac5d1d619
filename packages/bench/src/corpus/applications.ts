import type { CorpusPackage } from "./packages.ts";

/** Their tests need runners and fixtures that are not published. */
const TESTS = ["**/*.test.ts", "**/__tests__/**", "**/__mocks__/**", "**/fixtures/**"];

/** Command-line tools, servers and workers, under the MIT or the Apache 2.0 licence. */
export const APPLICATIONS: readonly CorpusPackage[] = [
  {
    folder: "colyseus",
    name: "@colyseus/core",
    version: "0.18.17",
    extraDependencies: { "@colyseus/schema": "5.0.8", "@types/express": "5.0.6", zod: "4.6.7" },
  },
  {
    folder: "cta-engine",
    name: "@tanstack/cta-engine",
    version: "0.49.1",
    extraDependencies: { "@types/ejs": "3.1.5" },
  },
  {
    folder: "did-plc",
    name: "@did-plc/server",
    version: "0.0.1",
    extraDependencies: { "@types/express": "4.17.21", "@types/pg": "8.6.5" },
  },
  {
    folder: "genkit-tools",
    name: "@genkit-ai/tools-common",
    version: "1.43.0",
    extraDependencies: {
      "@types/express": "4.17.21",
      "@types/js-yaml": "4.0.9",
      "@types/json-schema": "7.0.15",
      "@types/ws": "8.18.1",
    },
  },
  { folder: "hardhat", name: "hardhat", version: "3.18.0" },
  {
    folder: "hocuspocus",
    name: "@hocuspocus/server",
    version: "4.7.0",
    extraDependencies: { "y-protocols": "1.0.6", yjs: "13.6.27" },
  },
  {
    folder: "livekit-agents",
    name: "@livekit/agents",
    version: "1.9.0",
    exclude: TESTS,
    extraDependencies: {
      "@livekit/rtc-node": "0.13.34",
      "@types/json-schema": "7.0.15",
      "@types/ws": "8.18.1",
      zod: "3.25.76",
    },
  },
  {
    folder: "matrix-bridge",
    name: "matrix-appservice-bridge",
    version: "11.2.0",
    extraDependencies: { "@types/express": "4.17.21", "@types/js-yaml": "4.0.9" },
  },
  {
    folder: "mcp-proxy",
    name: "mcp-proxy",
    version: "6.7.19",
    exclude: TESTS,
    extraDependencies: { "@types/yargs": "17.0.35" },
  },
  {
    folder: "notion-mcp",
    name: "@notionhq/notion-mcp-server",
    version: "2.5.2",
    exclude: TESTS,
    extraDependencies: { "@types/json-schema": "7.0.15" },
  },
  {
    folder: "redocly",
    name: "@redocly/cli",
    version: "1.34.20",
    exclude: TESTS,
    extraDependencies: { "@types/js-yaml": "4.0.9", "@types/yargs": "17.0.32" },
  },
  { folder: "schema-generator", name: "ts-json-schema-generator", version: "2.9.0" },
  { folder: "stryker", name: "@stryker-mutator/core", version: "10.1.1" },
  { folder: "temporal-create", name: "@temporalio/create", version: "1.22.0", exclude: TESTS },
  { folder: "wagmi-cli", name: "@wagmi/cli", version: "2.10.0" },
];
