import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

ruleSuite(noRawStringConfig, {
  valid: [
    {
      name: "a table in a folder of tests",
      filename: "test/images.ts",
      code: 'export const IMAGES = { cache: "cache:7", queue: "queue:3" };\nexport const first = IMAGES.cache;',
    },
    {
      name: "a test's sample data",
      filename: "case.test.ts",
      code: code`
        export const user = { name: "Ada", email: "ada@example.com" };
        const press = (key: string) => key === "Home" || key === "End";
        export const pressed = [press("Home"), press("End")];
      `,
    },
    {
      name: "a comment that shows the forms of a text that is split",
      code: code`
        /** @param target The image, which may be "name" or "name:tag". */
        export const tagOf = (target: string) => target.split(":")[1];
        export const show = (text: string) => tagOf(text.trim());
      `,
    },
    {
      name: "a comment that shows the pattern of what is written",
      code: code`
        interface Fault {
          /** \`E42\`, or \`lint/quotes\`. */
          source: string;
        }
        export const ofCode = (code: number): Fault => ({ source: \`E\${code}\` });
        export const isStyle = (fault: Fault) => fault.source === "lint/indent";
      `,
    },
    {
      name: "a table that is only walked",
      code: code`
        const LIMITS: Record<string, number> = { "img-": 5, "doc-": 1 };
        export const limitOf = (name: string) =>
          Object.entries(LIMITS).find(([prefix]) => name.startsWith(prefix))?.[1];
      `,
    },
    {
      name: "one of two records to choose from",
      code: code`
        const LIVE = { host: "live.example", path: String(1) };
        const TRIAL = { host: "trial.example", path: "/" };
        export const target = (isLive: boolean): { host: string } => (isLive ? LIVE : TRIAL);
      `,
    },
  ],
  invalid: [
    {
      name: "a file with no string takes the project's quotes",
      code: "export interface Job { stage: string }\n",
      files: {
        "run.ts":
          "import type { Job } from './case';\nexport const jobs: Job[] = [{ stage: 'queued' }, { stage: 'done' }];\nexport const done = jobs.filter((job) => job.stage === 'done' || job.stage === 'queued');\n",
      },
      errors: 1,
      output: "export type Stage = 'queued' | 'done';\n\nexport interface Job { stage: Stage }\n",
    },
    {
      name: "a table on one line unfolds when it outgrows the line",
      code: code`
        const HOSTS = { europe: "europe.example", america: "america.example", asia: "asia.example" };
        export const home = (): string => HOSTS.europe;
      `,
      output: code`
        const HOSTS = {
          europe: "europe.example",
          america: "america.example",
          asia: "asia.example",
        } as const satisfies Record<string, string>;
        export const home = (): string => HOSTS.europe;
      `,
      errors: [{ messageId: "looseTable" }],
      calls: ["home()"],
    },
    {
      name: "a private method's alias is not exported, and is named for what the method sends",
      code: code`
        export class Peer {
          private sendRequest(method: string): number {
            return method === "list" ? 1 : 2;
          }
          sync(): number {
            return this.sendRequest("list") + this.sendRequest("fetch");
          }
        }
      `,
      output: code`
        type RequestMethod = "list" | "fetch";

        export class Peer {
          private sendRequest(method: RequestMethod): number {
            return method === "list" ? 1 : 2;
          }
          sync(): number {
            return this.sendRequest("list") + this.sendRequest("fetch");
          }
        }
      `,
      errors: [{ messageId: "closedSet" }],
      calls: ["new Peer().sync()"],
    },
  ],
});
