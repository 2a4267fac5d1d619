import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

ruleSuite(noRawStringConfig, {
  invalid: [
    {
      name: "a read-only field that a library fills",
      code: code`
        export interface Report {
          readonly outcome: string; // "passed", "failed"
        }
        export const report = (ok: boolean): Report => ({ outcome: ok ? "passed" : "failed" });
      `,
      files: { "index.ts": 'export * from "./case";' },
      errors: [{ messageId: "closedSet", line: 2 }],
      output: code`
        type Outcome = "passed" | "failed";

        export interface Report {
          readonly outcome: Outcome; // "passed", "failed"
        }
        export const report = (ok: boolean): Report => ({ outcome: ok ? "passed" : "failed" });
      `,
    },
    {
      name: "a store with generics, promises and a map",
      code: code`
        export interface Task {
          title: string;
          priority: string;
        }
        export class Board {
          private readonly tasks = new Map<string, Task>();
          add(title: string, priority: string = "low"): Task {
            const task: Task = { title, priority };
            this.tasks.set(title, task);
            return task;
          }
          async urgent(): Promise<Task[]> {
            return await Promise.resolve([...this.tasks.values()].filter((task) => task.priority === "high"));
          }
          counts(): Record<string, number> {
            const counts: Record<string, number> = {};
            for (const { priority } of this.tasks.values()) counts[priority] = (counts[priority] ?? 0) + 1;
            return counts;
          }
        }
        export const board = new Board();
        board.add("Write", "high");
        board.add("Rest");
        export const titles = [board.add("Read")].map((task) => \`\${task.title}: \${task.priority.toUpperCase()}\`);
      `,
      errors: [{ messageId: "closedSet", line: 3 }],
      output: code`
        export type Priority = "low" | "high";

        export interface Task {
          title: string;
          priority: Priority;
        }
        export class Board {
          private readonly tasks = new Map<string, Task>();
          add(title: string, priority: Priority = "low"): Task {
            const task: Task = { title, priority };
            this.tasks.set(title, task);
            return task;
          }
          async urgent(): Promise<Task[]> {
            return await Promise.resolve([...this.tasks.values()].filter((task) => task.priority === "high"));
          }
          counts(): Record<string, number> {
            const counts: Record<string, number> = {};
            for (const { priority } of this.tasks.values()) counts[priority] = (counts[priority] ?? 0) + 1;
            return counts;
          }
        }
        export const board = new Board();
        board.add("Write", "high");
        board.add("Rest");
        export const titles = [board.add("Read")].map((task) => \`\${task.title}: \${task.priority.toUpperCase()}\`);
      `,
    },
    {
      name: "a field in a nested type, mapped from another list",
      code: code`
        export interface Settings {
          log: { level: string; file: string };
        }
        export const settings: Settings = { log: { level: "debug", file: "out.log" } };
        export const quiet: Settings[] = [1, 2].map((n) => ({ log: { level: "error", file: \`\${n}.log\` } }));
        export const isVerbose = settings.log.level === "debug";
      `,
      errors: [{ messageId: "closedSet", line: 2 }],
      output: code`
        export type Level = "debug" | "error";

        export interface Settings {
          log: { level: Level; file: string };
        }
        export const settings: Settings = { log: { level: "debug", file: "out.log" } };
        export const quiet: Settings[] = [1, 2].map((n) => ({ log: { level: "error", file: \`\${n}.log\` } }));
        export const isVerbose = settings.log.level === "debug";
      `,
    },
    {
      name: "values that are collected in a Set",
      code: code`
        export interface U { role: string }
        export const us: U[] = [{ role: "admin" }, { role: "user" }];
        export const roles = new Set(us.map((u) => u.role));
        export const adm = us.filter((u) => u.role === "admin");
      `,
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        export type Role = "admin" | "user";

        export interface U { role: Role }
        export const us: U[] = [{ role: "admin" }, { role: "user" }];
        export const roles = new Set(us.map((u) => u.role));
        export const adm = us.filter((u) => u.role === "admin");
      `,
    },
    {
      name: "a field within a table's annotation",
      code: code`
        export const ROUTES: Record<string, { path: string; method: string }> = {
          list: { path: "/a", method: "GET" },
          add: { path: "/a", method: "POST" },
        };
        export const w = ROUTES.add.method === "POST";
      `,
      errors: [
        { messageId: "looseTable", line: 1 },
        { messageId: "closedSet", line: 1 },
      ],
      output: [
        code`
          export type Method = "GET" | "POST";

          export const ROUTES: Record<string, { path: string; method: Method }> = {
            list: { path: "/a", method: "GET" },
            add: { path: "/a", method: "POST" },
          };
          export const w = ROUTES.add.method === "POST";
        `,
        code`
          export type Method = "GET" | "POST";

          export const ROUTES = {
            list: { path: "/a", method: "GET" },
            add: { path: "/a", method: "POST" },
          } as const satisfies Record<string, { path: string; method: Method }>;
          export const w = ROUTES.add.method === "POST";
        `,
      ],
    },
    {
      name: "a default export",
      code: code`
        export default function fmt(n: number, style?: string) { return style === "short" ? \`\${n}\` : style === "long" ? \`\${n}!\` : ""; }
      `,
      files: {
        "b.ts": code`
          import f from "./case";
          f(1, "short"); f(2); f(3, "long");
        `,
      },
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        export type Style = "short" | "long";

        export default function fmt(n: number, style?: Style) { return style === "short" ? \`\${n}\` : style === "long" ? \`\${n}!\` : ""; }
      `,
    },
    {
      name: "a constant that is passed on",
      code: code`
        const DEFAULT_MODE = "fast";
        export function run(mode: string = DEFAULT_MODE): boolean {
          return mode === "safe";
        }
        run("safe");
      `,
      errors: [{ messageId: "closedSet", line: 2 }],
      output: code`
        const DEFAULT_MODE = "fast";
        export type Mode = "fast" | "safe";

        export function run(mode: Mode = DEFAULT_MODE): boolean {
          return mode === "safe";
        }
        run("safe");
      `,
    },
    {
      name: "objects that a function returns",
      code: code`
        interface Job {
          status: string;
        }
        const isDone = (job: Job): boolean => job.status === "done";
        function make(late: boolean) {
          if (late) return { job: { status: "done" } };
          return { job: { status: "queued" } };
        }
        export const done = isDone(make(true).job);
      `,
      errors: [{ messageId: "closedSet", line: 2 }],
      output: code`
        type JobStatus = "done" | "queued";

        interface Job {
          status: JobStatus;
        }
        const isDone = (job: Job): boolean => job.status === "done";
        function make(late: boolean) {
          if (late) return { job: { status: "done" as const } };
          return { job: { status: "queued" as const } };
        }
        export const done = isDone(make(true).job);
      `,
    },
  ],
});
