import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawEnv } from "./rule.ts";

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

ruleSuite(noRawEnv, {
  valid: [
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
