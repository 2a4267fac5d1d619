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
      name: "a read beside a file of exported settings",
      code: READ,
      files: { ...PLATFORM, "constants.ts": CONSTANTS },
      errors: [{ messageId: "outside" }],
    },
  ],
});
