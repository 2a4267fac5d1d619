import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

ruleSuite(noRawStringConfig, {
  valid: [
    {
      name: "free text",
      code: code`
        const greet = (name: string): string => (name === "admin" ? "Hello, boss" : \`Hello, \${name}\`);
        greet("admin");
        greet("alice");
        greet("bob");
      `,
    },
    {
      name: "paths",
      code: code`
        const isRoot = (route: string): boolean => route === "/";
        isRoot("/");
        isRoot("/about");
      `,
    },
    {
      name: "literals that nothing tests",
      code: code`
        const tag = (area: string): string => \`[\${area}]\`;
        tag("db");
        tag("http");
      `,
    },
    {
      name: "a function with no callers",
      code: code`
        export const isFast = (mode: string): boolean => mode === "fast" || mode === "turbo";
      `,
    },
    {
      name: "a function that only tests call",
      code: code`
        export const isFast = (mode: string): boolean => mode === "fast";
      `,
      files: {
        "case.test.ts": code`
          import { isFast } from "./case";
          isFast("fast");
          isFast("slow");
        `,
      },
    },
    {
      name: "a library's exported function",
      code: code`
        export const isFast = (mode: string): boolean => mode === "fast";
        isFast("fast");
        isFast("slow");
      `,
      files: { "index.ts": 'export { isFast } from "./case";' },
    },
    {
      name: "a caller that passes any string",
      code: code`
        const isFast = (mode: string): boolean => mode === "fast";
        isFast("fast");
        isFast("slow");
        export const check = (text: string): boolean => isFast(text.trim());
      `,
    },
    {
      name: "a function that is passed as a callback",
      code: code`
        const isFast = (mode: string): boolean => mode === "fast";
        isFast("fast");
        isFast("slow");
        export const check = (modes: string[]): string[] => modes.filter(isFast);
      `,
    },
    {
      name: "a method that an interface dictates",
      code: code`
        interface Runner {
          run(mode: string): boolean;
        }
        class Quick implements Runner {
          run(mode: string): boolean {
            return mode === "fast";
          }
        }
        new Quick().run("fast");
        new Quick().run("slow");
      `,
    },
    {
      name: "a method that passes for another type's",
      code: code`
        class Quick {
          run = (mode: string): boolean => mode === "fast";
        }
        const quick = new Quick();
        quick.run("fast");
        quick.run("slow");
        export const runner: { run: (mode: string) => boolean } = quick;
      `,
    },
    {
      name: "a field of parsed data",
      code: code`
        interface Job {
          status: string;
        }
        export const jobs: Job[] = [{ status: "done" }, { status: "queued" }];
        export const isDone = (job: Job): boolean => job.status === "done";
        export const load = (text: string): number => jobs.push(JSON.parse(text));
      `,
    },
    {
      name: "a field of a result that a type argument claims",
      code: code`
        interface Job {
          status: string;
        }
        declare function get<T>(url: string): Promise<T>;
        export const jobs: Job[] = [{ status: "done" }, { status: "queued" }];
        export const isDone = async (): Promise<boolean> => (await get<Job[]>("/"))[0]?.status === "done";
      `,
    },
    {
      name: "a field that a look-alike type fills",
      code: code`
        export interface Job {
          status: string;
        }
        export const jobs: Job[] = [{ status: "done" }, { status: "queued" }];
        export const isDone = (job: Job): boolean => job.status === "done";
      `,
      files: {
        "b.ts": code`
          import { isDone } from "./case";
          export const count = (rows: { status: string; id: number }[]): number => rows.filter(isDone).length;
        `,
      },
    },
    {
      name: "a field that a spread fills",
      code: code`
        interface Job {
          id: number;
          status: string;
        }
        export const jobs: Job[] = [{ id: 1, status: "done" }, { id: 2, status: "queued" }];
        export const isDone = (job: Job): boolean => job.status === "done";
        export function add(text: string): void {
          const rest = { status: text.trim() };
          jobs.push({ id: 3, ...rest });
        }
      `,
    },
    {
      name: "a field that a subtype declares again",
      code: code`
        interface Job {
          status: string;
        }
        export interface Row extends Job {
          status: string;
        }
        export const jobs: Job[] = [{ status: "done" }, { status: "queued" }];
        export const isDone = (job: Job): boolean => job.status === "done";
      `,
    },
    {
      name: "a field that is set by its name",
      code: code`
        interface Job {
          status: string;
        }
        const job: Job = { status: "queued" };
        job.status = job.status === "queued" ? "done" : "queued";
        const set = <T, K extends keyof T>(object: T, key: K, value: T[K]): void => void (object[key] = value);
        export const update = (text: string): void => set(job, "status", text);
      `,
    },
    {
      name: "comments that give examples or speak of something else",
      code: code`
        export interface Disk {
          format: string; // e.g. "ext4", "xfs"
          /** Only needed if type is "ssd" or "nvme". */
          cache: string;
          vendor: string; // "acme", "globex", ...
          region: string; // "eu", "us" or any other region
        }
      `,
    },
    {
      name: "a function that checks or converts its input",
      code: code`
        type Level = "info" | "warn";
        const LEVELS: readonly Level[] = ["info", "warn"];
        export const isLevel = (level: string): level is Level => LEVELS.includes(level as Level);
        export const toLevel = (level: string): Level => level as Level;
      `,
    },
  ],
});
