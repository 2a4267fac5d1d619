import type { CorpusPackage } from "./packages.ts";

/** Their tests need runners and fixtures that are not published. */
const TESTS = ["**/*.test.ts", "**/__tests__/**", "**/__mocks__/**", "**/fixtures/**"];

const BUN = { "@types/bun": "1.3.14" };
const REACT = { "@types/react": "19.2.17" };

/** Command-line tools, servers, bots, API clients and user interfaces, under the MIT or the Apache 2.0 licence. */
export const APPLICATIONS: readonly CorpusPackage[] = [
  {
    folder: "apollo-server",
    name: "@apollo/server",
    version: "5.5.4",
    extraDependencies: { graphql: "16.11.0" },
  },
  {
    folder: "arrpc",
    name: "arrpc-bun",
    version: "1.3.6",
    compilerOptions: { types: ["bun"] },
    extraDependencies: BUN,
  },
  {
    folder: "assistant-ui",
    name: "assistant-ui",
    version: "0.0.79",
    exclude: TESTS,
    extraDependencies: {
      "@types/cli-progress": "3.11.6",
      "@types/cross-spawn": "6.0.6",
      "@types/jscodeshift": "17.3.0",
    },
  },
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
  { folder: "gemini-auth", name: "opencode-gemini-auth", version: "1.3.8", exclude: TESTS },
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
    folder: "omp-stats",
    name: "@oh-my-pi/omp-stats",
    version: "18.2.3",
    compilerOptions: { jsx: "react-jsx", types: ["bun"] },
    extraDependencies: { ...BUN, ...REACT },
  },
  {
    folder: "paper",
    name: "react-native-paper",
    version: "5.15.4",
    exclude: TESTS,
    compilerOptions: { jsx: "react-jsx", lib: ["esnext"] },
    extraDependencies: {
      ...REACT,
      "@types/color": "3.0.6",
      "react-native": "0.82.1",
      "react-native-safe-area-context": "5.5.2",
    },
  },
  {
    folder: "ponder",
    name: "ponder",
    version: "0.16.10",
    exclude: TESTS,
    compilerOptions: { paths: { "@/*": ["./src/*"] } },
    extraDependencies: {
      "@types/pg": "8.10.9",
      "@types/ws": "8.18.1",
      hono: "4.5.0",
      viem: "2.35.0",
    },
  },
  {
    folder: "puppeteer-browsers",
    name: "@puppeteer/browsers",
    version: "2.13.2",
    exclude: ["**/*.spec.ts"],
    extraDependencies: { "@types/yargs": "17.0.33" },
  },
  {
    folder: "redocly",
    name: "@redocly/cli",
    version: "1.34.20",
    exclude: TESTS,
    extraDependencies: { "@types/js-yaml": "4.0.9", "@types/yargs": "17.0.32" },
  },
  { folder: "sanity-client", name: "@sanity/client", version: "7.12.0" },
  { folder: "schema-generator", name: "ts-json-schema-generator", version: "2.9.0" },
  { folder: "stryker", name: "@stryker-mutator/core", version: "10.1.1" },
  {
    folder: "telegraf",
    name: "telegraf",
    version: "4.16.3",
    extraDependencies: { "@types/node-fetch": "2.6.2" },
  },
  { folder: "temporal-create", name: "@temporalio/create", version: "1.22.0", exclude: TESTS },
  { folder: "wagmi-cli", name: "@wagmi/cli", version: "2.10.0" },
];
