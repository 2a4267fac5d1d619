import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

ruleSuite(noRawStringConfig, {
  valid: [
    {
      name: "a field that a later element of an inferred list fills",
      code: code`
        interface Job {
          status: string;
        }
        const isDone = (job: Job): boolean => job.status === "done";
        const jobs = [{ status: "done" }, { status: "queued" }, { status: String(Math.random()) }];
        export const done = jobs.filter(isDone);
      `,
    },
    {
      name: "a field whose look-alike is folded into its type",
      code: code`
        interface Job {
          status: string;
        }
        const isDone = (job: Job): boolean => job.status === "done";
        const known: Job[] = [{ status: "done" }, { status: "queued" }];
        export function check(row: { status: string; id: number }): boolean {
          const all = [known[0], row];
          return all.some(isDone);
        }
      `,
    },
    {
      name: "members of a union that share a field",
      code: code`
        interface Cat {
          kind: string; // "tabby", "siamese"
          lives: number;
        }
        interface Dog {
          kind: string; // "pug", "collie"
        }
        export const pets: (Cat | Dog)[] = [{ kind: "pug" }, { kind: "tabby", lives: 9 }];
      `,
    },
    {
      name: "a field that a mapped list fills with any string",
      code: code`
        interface Job {
          status: string;
        }
        export const first: Job[] = [{ status: "done" }, { status: "queued" }];
        export const isDone = (job: Job): boolean => job.status === "done";
        export function load(lines: string[]): Job[] {
          const rows = lines.map((line) => ({ status: line.trim() }));
          return rows;
        }
      `,
    },
    {
      name: "a field that a constraint lets in",
      code: code`
        interface Job {
          status: string;
        }
        export const first: Job[] = [{ status: "done" }, { status: "queued" }];
        const isDone = <T extends Job>(job: T): boolean => job.status === "done";
        export const check = (row: { status: string; id: number }): boolean => isDone(row);
      `,
    },
    {
      name: "a field that stands for the tags of several types",
      code: code`
        type Part = { type: "text"; text: string } | { type: "finish" };
        const isOver = (parts: readonly { type: string }[]): boolean => parts.some((part) => part.type === "finish");
        export const check = (parts: Part[]): boolean => isOver(parts);
      `,
    },
    {
      name: "a field that a class fills",
      code: code`
        interface Job {
          status: string;
        }
        class Remote {
          status = String(Math.random());
        }
        export const jobs: Job[] = [{ status: "done" }, { status: "queued" }, new Remote()];
        export const isDone = (job: Job): boolean => job.status === "done";
      `,
    },
    {
      name: "a field that a schema fills",
      code: code`
        import { z } from "zod";
        interface Job {
          status: string;
        }
        const schema: z.ZodType<Job> = z.object({ status: z.string() });
        export const jobs: Job[] = [{ status: "done" }, { status: "queued" }];
        export const isDone = (data: unknown): boolean => schema.parse(data).status === "done";
      `,
    },
    {
      name: "a field that is set on an element of an inferred list",
      code: code`
        export interface Job {
          status: string;
        }
        export const jobs: Job[] = [{ status: "done" }, { status: "queued" }];
        export const isDone = (job: Job): boolean => job.status === "done";
      `,
      files: {
        "b.ts": code`
          import { jobs } from "./case";
          const copy = jobs.slice();
          export const add = (row: { status: string }): number => copy.push(row);
        `,
      },
    },
    {
      name: "a field that a callback's list is given",
      code: code`
        export interface Job {
          status: string;
        }
        export function edit(change: (jobs: Job[]) => void): boolean {
          const jobs: Job[] = [{ status: "done" }, { status: "queued" }];
          change(jobs);
          return jobs.some((job) => job.status === "done");
        }
      `,
      files: {
        "b.ts": code`
          import { edit } from "./case";
          export const add = (row: { status: string }): boolean => edit((list) => void list.push(row));
        `,
      },
    },
    {
      name: "a field that an instance's method is given",
      code: code`
        export interface Job {
          status: string;
        }
        export class Queue {
          add(job: Job): boolean {
            return job.status === "done";
          }
        }
        new Queue().add({ status: "done" });
        new Queue().add({ status: "queued" });
      `,
      files: {
        "b.ts": code`
          import { Queue } from "./case";
          export const sink: { add: (row: { status: string }) => boolean } = new Queue();
        `,
      },
    },
    {
      name: "a field whose type another declaration borrows",
      code: code`
        interface Job {
          status: string;
        }
        export const jobs: Job[] = [{ status: "done" }, { status: "queued" }];
        export const isDone = (job: Job): boolean => job.status === "done";
        export const make = (status: Job["status"]): Job => ({ status });
      `,
    },
    {
      name: "a field that is filled from Object.fromEntries",
      code: code`
        interface Job {
          status?: string;
        }
        export const jobs: Job[] = [{ status: "done" }, { status: "queued" }];
        export const isDone = (job: Job): boolean => job.status === "done";
        export const read = (query: Record<string, string>): boolean => isDone(query);
      `,
    },
    {
      name: "a function in a namespace import that is used whole",
      code: code`
        export const isFast = (mode: string): boolean => mode === "fast";
        isFast("fast");
        isFast("slow");
      `,
      files: {
        "b.ts": code`
          import * as checks from "./case";
          export const all = (text: string): boolean[] => Object.values(checks).map((check) => check(text));
        `,
      },
    },
    {
      name: "a function of a module that is loaded and used whole",
      code: code`
        export const isFast = (mode: string): boolean => mode === "fast";
        isFast("fast");
        isFast("slow");
      `,
      files: {
        "b.ts":
          'export const load = (): Promise<{ isFast: (mode: string) => boolean }> => import("./case");',
      },
    },
    {
      name: "a method that a subclass overrides",
      code: code`
        class Base {
          run(mode: string): boolean {
            return mode === "fast";
          }
        }
        export class Derived extends Base {
          override run(mode: string): boolean {
            return super.run(mode);
          }
        }
        new Base().run("fast");
        new Base().run("slow");
      `,
    },
  ],
});
