import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawEnv } from "../rule.ts";

const platform = {
  "platform.d.ts": "declare var process: { env: { [name: string]: string | undefined } };",
};
const withConfig = { ...platform, "env.ts": 'export const host = () => process.env["HOST"];' };
const reader = (name) => code`
  export function ${name}(): number | undefined {
    const text = process.env["DELAY"];
    if (text === undefined) return undefined;
    const delay = Number(text);
    return isNaN(delay) ? undefined : delay;
  }
`;
const resolver = (parameter) => code`
  export function mailConfig(${parameter}) {
    return [given.host ?? process.env["HOST"], process.env["USER"], process.env["SECRET"]];
  }
`;

ruleSuite(noRawEnv, {
  valid: [
    {
      name: "the number that a process manager or a test runner gives its worker",
      files: withConfig,
      code: code`
        export const port = 3000 + Number(process.env["NODE_APP_INSTANCE"] ?? 0);
        export const database = Number(process.env["VITEST_POOL_ID"] ?? 0);
      `,
    },
    {
      name: "a file about other configuration, which looks up one variable",
      files: { ...platform, "config-loader.ts": 'export const path = () => process.env["RC"];' },
      code: 'export const level = process.env["LEVEL"] ?? "info";',
    },
    {
      name: "a function that completes its caller's options",
      files: { ...platform, "mailConfig.ts": resolver("given: { host?: string }") },
      code: 'export const level = process.env["LEVEL"] ?? "info";',
    },
    {
      name: "a file that exports nothing is no config module",
      files: {
        ...platform,
        "env.ts": 'if (process.env["STAGE"]) console.log("Loading");\nexport {};',
      },
      code: 'export const level = process.env["LEVEL"] ?? "info";',
    },
    {
      name: "a function that exists to read and check",
      files: withConfig,
      code: reader("delayFromEnv"),
    },
  ],
  invalid: [
    {
      name: "a function that gathers the settings with no help from its caller",
      files: { ...platform, "mailConfig.ts": resolver("given: { host?: string } = {}") },
      code: 'export const level = process.env["LEVEL"] ?? "info";',
      errors: [{ messageId: "outside" }],
    },
    {
      name: "Bun's names for the environment",
      files: {
        ...withConfig,
        "bun.d.ts": code`
          declare module "bun" { export const env: Record<string, string | undefined> }
          declare namespace Bun { const env: Record<string, string | undefined> }
        `,
      },
      code: code`
        import { env } from "bun";
        export const levels = [env["LEVEL"], Bun.env["LEVEL"]];
      `,
      errors: [{ messageId: "outside" }, { messageId: "outside" }],
    },
    {
      name: "a file with a longer name that holds a setting",
      files: { ...platform, "db-config.ts": 'export const url = process.env["DB"] ?? "";' },
      code: 'export const level = process.env["LEVEL"] ?? "info";',
      errors: [{ messageId: "outside" }],
    },
    {
      name: "the same read in any other function",
      files: withConfig,
      code: reader("openEnvelope"),
      errors: [{ messageId: "outside" }],
    },
    {
      name: "an accessor outside the files that the options list",
      files: withConfig,
      options: [{ configFiles: ["env.ts"] }],
      code: reader("delayFromEnv"),
      errors: [{ messageId: "outside" }],
    },
  ],
});
