import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

ruleSuite(noRawStringConfig, {
  invalid: [
    {
      name: "any string can reach a listed set",
      code: code`
        export function deploy(
          region: string, // "eu", "us"
        ): string {
          return region;
        }
        export const start = (input: string): string => deploy(input.trim());
      `,
      errors: [{ messageId: "closedSetOpen", line: 2 }],
    },
    {
      name: "a comparison that assignment would rule out",
      code: code`
        export class Task {
          private phase = "idle";
          async run(work: Promise<void>): Promise<boolean> {
            this.phase = "running";
            await work;
            return this.phase === "cancelled";
          }
          cancel(): void {
            this.phase = "cancelled";
          }
        }
      `,
      errors: [{ messageId: "closedSetRelied", line: 2 }],
    },
    {
      name: "a value that would be `never`",
      code: code`
        function speed(mode: string): number {
          if (mode === "fast") return 2;
          if (mode === "slow") return 1;
          return mode.length;
        }
        export const speeds = [speed("fast"), speed("slow")];
      `,
      errors: [{ messageId: "closedSetRelied", line: 1 }],
    },
    {
      name: "code that would be unreachable",
      compilerOptions: { allowUnreachableCode: false },
      code: code`
        function speed(mode: string): number {
          switch (mode) {
            case "fast":
              return 2;
            case "slow":
              return 1;
          }
          return 0;
        }
        export const speeds = [speed("fast"), speed("slow")];
      `,
      errors: [{ messageId: "closedSetRelied", line: 1 }],
    },
    {
      name: "a copy that is given another string",
      code: code`
        function label(mode: string): string {
          let shown = mode;
          if (mode === "fast") shown = \`\${mode}!\`;
          return shown;
        }
        export const labels = [label("fast"), label("slow")];
      `,
      errors: [{ messageId: "closedSetRelied", line: 1 }],
    },
    {
      name: "a value that a generic function is given",
      code: code`
        const pair = <T>(value: T): T[] => [value, value];
        function run(mode: string): number {
          return mode === "fast" ? 1 : pair(mode).length;
        }
        export const runs = [run("fast"), run("slow")];
      `,
      errors: [
        {
          messageId: "closedSetUnproved",
          line: 2,
          suggestions: [
            {
              messageId: "heldFix",
              output: code`
                const pair = <T>(value: T): T[] => [value, value];
                type Mode = "fast" | "slow";

                function run(mode: Mode): number {
                  return mode === "fast" ? 1 : pair(mode).length;
                }
                export const runs = [run("fast"), run("slow")];
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a switch in another file",
      code: code`
        export interface Job {
          status: string; // "queued", "done"
        }
      `,
      files: {
        "b.ts": code`
          import type { Job } from "./case";
          export function show(job: Job): void {
            switch (job.status) {
              case "done":
                console.log("done");
            }
          }
        `,
      },
      errors: [
        {
          messageId: "closedSetAcrossFiles",
          line: 2,
          suggestions: [
            {
              messageId: "heldFix",
              output: code`
                export type JobStatus = "queued" | "done";

                export interface Job {
                  status: JobStatus; // "queued", "done"
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a declaration in another file that passes the value on",
      code: code`
        export const isFast = (mode: string): boolean => mode === "fast";
      `,
      files: {
        "b.ts": code`
          import { isFast } from "./case";
          const run = (mode: string): boolean => isFast(mode);
          export const runs = [run("fast"), run("slow")];
        `,
      },
      errors: [{ messageId: "closedSetAcrossFiles", line: 1 }],
    },
    {
      name: "a table in another file that is not constant yet",
      code: code`
        import { REGIONS } from "./b";

        export const deploy = (region: string): string => region;
        deploy(REGIONS.europe);
        deploy(REGIONS.america);
      `,
      files: { "b.ts": 'export const REGIONS = { europe: "eu", america: "us" };' },
      errors: [{ messageId: "closedSetAcrossFiles", line: 3 }],
    },
    {
      name: "a listed set in a library's API",
      code: code`
        export interface Options {
          region: string; // "eu", "us"
        }
      `,
      files: { "index.ts": 'export type { Options } from "./case";' },
      errors: [
        {
          messageId: "closedSetPublic",
          line: 2,
          suggestions: [
            {
              messageId: "useUnion",
              output: code`
                export type Region = "eu" | "us";

                export interface Options {
                  region: Region; // "eu", "us"
                }
              `,
            },
          ],
        },
      ],
    },
  ],
});
