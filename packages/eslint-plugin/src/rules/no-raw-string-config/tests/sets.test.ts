import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

ruleSuite(noRawStringConfig, {
  invalid: [
    {
      name: "a parameter that is given literals and compared",
      code: code`
        export function delay(mode: string): number {
          return mode === "fast" ? 1 : 100;
        }
        export const total = delay("fast") + delay("slow");
      `,
      calls: ['delay("fast")', 'delay("other")'],
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        export type Mode = "fast" | "slow";

        export function delay(mode: Mode): number {
          return mode === "fast" ? 1 : 100;
        }
        export const total = delay("fast") + delay("slow");
      `,
    },
    {
      name: "a field that is written in another file",
      code: code`
        /** A unit of work. */
        export interface Job {
          id: number;
          status?: string;
        }
        export const isDone = (job: Job): boolean => job.status === "done";
      `,
      files: {
        "b.ts": code`
          import { isDone, type Job } from "./case";
          const jobs: Job[] = [{ id: 1, status: "queued" }];
          export function finish(job: Job): Job {
            return { ...job, status: "done" };
          }
          export const done = jobs.map(finish).filter(isDone);
        `,
      },
      errors: [{ messageId: "closedSet", line: 4 }],
      output: code`
        export type JobStatus = "done" | "queued";

        /** A unit of work. */
        export interface Job {
          id: number;
          status?: JobStatus;
        }
        export const isDone = (job: Job): boolean => job.status === "done";
      `,
    },
    {
      name: "a variable and a class field with inferred types",
      code: code`
        let phase = 'idle'
        export function toggle(): void {
          phase = phase === 'idle' ? 'busy' : 'idle'
        }
        export class Door {
          private state = 'closed'
          open(): void {
            if (this.state === 'closed') this.state = 'open'
          }
        }
      `,
      errors: [
        { messageId: "closedSet", line: 1 },
        { messageId: "closedSet", line: 6 },
      ],
      output: code`
        type Phase = 'idle' | 'busy'

        let phase: Phase = 'idle'
        export function toggle(): void {
          phase = phase === 'idle' ? 'busy' : 'idle'
        }
        type DoorState = 'closed' | 'open'

        export class Door {
          private state: DoorState = 'closed'
          open(): void {
            if (this.state === 'closed') this.state = 'open'
          }
        }
      `,
    },
    {
      name: "values that pass through several declarations",
      code: code`
        export class Logger {
          private readonly level: string;
          constructor(level: string) {
            this.level = level;
          }
          isLoud(): boolean {
            return this.level === "debug";
          }
        }
        const make = (level: string): Logger => new Logger(level);
        export const loggers = [make("debug"), make("info")];
      `,
      errors: [{ messageId: "closedSet", line: 2 }],
      output: code`
        export type Level = "debug" | "info";

        export class Logger {
          private readonly level: Level;
          constructor(level: Level) {
            this.level = level;
          }
          isLoud(): boolean {
            return this.level === "debug";
          }
        }
        const make = (level: Level): Logger => new Logger(level);
        export const loggers = [make("debug"), make("info")];
      `,
    },
    {
      name: "a parameter property",
      code: code`
        export class Lamp {
          constructor(readonly color: string) {}
        }
        export const stops = [new Lamp("red"), new Lamp("green")].filter(({ color }) => color === "red");
      `,
      errors: [{ messageId: "closedSet", line: 2 }],
      output: code`
        export type Color = "red" | "green";

        export class Lamp {
          constructor(readonly color: Color) {}
        }
        export const stops = [new Lamp("red"), new Lamp("green")].filter(({ color }) => color === "red");
      `,
    },
    {
      name: "a method",
      code: code`
        export class Sorter {
          sort(items: number[], order: string = "asc"): number[] {
            return order === "desc" ? items.slice().reverse() : items;
          }
        }
        new Sorter().sort([1], "desc");
      `,
      errors: [{ messageId: "closedSet", line: 2 }],
      output: code`
        export type Order = "asc" | "desc";

        export class Sorter {
          sort(items: number[], order: Order = "asc"): number[] {
            return order === "desc" ? items.slice().reverse() : items;
          }
        }
        new Sorter().sort([1], "desc");
      `,
    },
    {
      name: "the props of a component",
      filename: "case.tsx",
      code: code`
        function Button({ variant = "plain" }: { variant?: string }): null {
          console.log(variant === "primary");
          return null;
        }
        export const page = <Button variant="primary" />;
        declare global {
          namespace JSX {
            interface Element {}
          }
        }
      `,
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        type ButtonVariant = "plain" | "primary";

        function Button({ variant = "plain" }: { variant?: ButtonVariant }): null {
          console.log(variant === "primary");
          return null;
        }
        export const page = <Button variant="primary" />;
        declare global {
          namespace JSX {
            interface Element {}
          }
        }
      `,
    },
    {
      name: "a default that prints the value",
      code: code`
        function size(unit: string): number {
          switch (unit) {
            case "kb":
              return 1024;
            case "mb":
              return 1024 ** 2;
            default:
              throw new Error(\`Unknown unit: \${unit}\`);
          }
        }
        export const sizes = [size("kb"), size("mb")];
        export { size };
      `,
      calls: ['size("kb")', 'size("gb")'],
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        type Unit = "kb" | "mb";

        function size(unit: Unit): number {
          switch (unit) {
            case "kb":
              return 1024;
            case "mb":
              return 1024 ** 2;
            default:
              throw new Error(\`Unknown unit: \${String(unit)}\`);
          }
        }
        export const sizes = [size("kb"), size("mb")];
        export { size };
      `,
    },
  ],
});
