import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawEnv } from "../rule.ts";

const PLATFORM = {
  "platform.d.ts": "declare var process: { env: { [name: string]: string | undefined } };",
};
const CONSTANTS = code`
  export const HOST = process.env.HOST ?? "localhost";
  export const DATA = process.env.DATA ?? "./data";
  export const LEVEL = process.env.LEVEL ?? "info";
`;
const CONFIG = { ...PLATFORM, "config.ts": "export const name = process.env.NAME;" };
const SERVER_CONFIG = {
  ...PLATFORM,
  "marker.d.ts": 'declare module "server-only";',
  "config.ts": 'import "server-only";\nexport const name = process.env.NEXT_PUBLIC_NAME;',
};
const PUBLIC_READ = "export const site = () => process.env.NEXT_PUBLIC_SITE;";
const READ = "export const mode = () => process.env.MODE;";

ruleSuite(noRawEnv, {
  valid: [
    {
      name: "a file of exported settings",
      filename: "constants.ts",
      code: CONSTANTS,
      files: CONFIG,
    },
    {
      name: "a read where only a seed is named as config",
      code: READ,
      files: { ...PLATFORM, "db/seed/config.seed.ts": CONSTANTS },
    },
    {
      name: "a read where only the tests export settings",
      code: READ,
      files: { ...PLATFORM, "test/utils/constants.ts": CONSTANTS },
    },
    {
      name: "a variable of the operating system",
      code: 'export const folders = () => process.env.PATH?.split(":");',
      files: CONFIG,
    },
    {
      name: "a read where only a component is named as config",
      code: READ,
      files: { ...PLATFORM, "environment.tsx": "export const name = process.env.NAME;" },
    },
    {
      name: "a name that is computed",
      code: "export const secret = (name: string) => process.env[name];",
      files: CONFIG,
    },
    {
      name: "a test that the bundler decides",
      code: 'export const isEdge = () => process.env.NEXT_RUNTIME === "edge";',
      files: CONFIG,
    },
    {
      name: "a public variable, beside a server's config",
      code: PUBLIC_READ,
      files: SERVER_CONFIG,
    },
    { name: "a public variable, beside a config that has none", code: PUBLIC_READ, files: CONFIG },
    {
      name: "a browser's file, beside a server's config",
      code: `"use client";\n${READ}`,
      files: SERVER_CONFIG,
    },
    {
      name: "a read that a comment explains",
      code: code`
        export function mode() {
          // Read from process.env on each call, as tests change it.
          return process.env.MODE;
        }
      `,
      files: CONFIG,
    },
  ],
  invalid: [
    {
      name: "a public variable, beside a config for both sides",
      code: PUBLIC_READ,
      files: { ...PLATFORM, "config.ts": "export const name = process.env.NEXT_PUBLIC_NAME;" },
      errors: [{ messageId: "outside" }],
    },
    {
      name: "a public variable on the server",
      code: `"use server";\n${PUBLIC_READ}`,
      files: SERVER_CONFIG,
      errors: [{ messageId: "outside" }],
    },
    {
      name: "a read beside a file of exported settings",
      code: READ,
      files: { ...PLATFORM, "constants.ts": CONSTANTS },
      errors: [{ messageId: "outside" }],
    },
  ],
});
