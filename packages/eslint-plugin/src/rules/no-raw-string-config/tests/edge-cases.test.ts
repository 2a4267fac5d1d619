import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

ruleSuite(noRawStringConfig, {
  invalid: [
    {
      name: "operators",
      calls: ["results", "apply('/', 1, 2)"],
      code: code`
        export function apply(operator: string, a: number, b: number): number {
          switch (operator) {
            case "+":
              return a + b;
            case "-":
              return a - b;
            case "*":
              return a * b;
            default:
              throw new Error("Unknown operator " + operator);
          }
        }
        export const results = [apply("+", 1, 2), apply("*", 1, 2)];
      `,
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        export type Operator = "+" | "-" | "*";

        export function apply(operator: Operator, a: number, b: number): number {
          switch (operator) {
            case "+":
              return a + b;
            case "-":
              return a - b;
            case "*":
              return a * b;
            default:
              throw new Error("Unknown operator " + String(operator));
          }
        }
        export const results = [apply("+", 1, 2), apply("*", 1, 2)];
      `,
    },
    {
      name: "phrases, media types and an empty start",
      code: code`
        let progress = "";
        export const begin = (): void => void (progress = "in progress");
        export const end = (): void => void (progress = "done");
        export const isOver = (): boolean => progress === "done";
        const isJson = (format: string): boolean => format === "application/json";
        export const answers = [isJson("application/json"), isJson("text/plain")];
      `,
      errors: [
        { messageId: "closedSet", line: 1 },
        { messageId: "closedSet", line: 5 },
      ],
      output: code`
        type Progress = "" | "in progress" | "done";

        let progress: Progress = "";
        export const begin = (): void => void (progress = "in progress");
        export const end = (): void => void (progress = "done");
        export const isOver = (): boolean => progress === "done";
        type Format = "application/json" | "text/plain";

        const isJson = (format: Format): boolean => format === "application/json";
        export const answers = [isJson("application/json"), isJson("text/plain")];
      `,
    },
    {
      name: "a local of a function with overloads",
      code: code`
        export function parse(text: string): number;
        export function parse(text: number): number;
        export function parse(text: string | number): number {
          let sign = "plus";
          if (Number(text) < 0) sign = "minus";
          return sign === "plus" ? 1 : -1;
        }
      `,
      errors: [{ messageId: "closedSet", line: 4 }],
      output: code`
        type Sign = "plus" | "minus";

        export function parse(text: string): number;
        export function parse(text: number): number;
        export function parse(text: string | number): number {
          let sign: Sign = "plus";
          if (Number(text) < 0) sign = "minus";
          return sign === "plus" ? 1 : -1;
        }
      `,
    },
    {
      name: "two sets that are compared with each other",
      code: code`
        function mix(first: string, second: string): boolean {
          return first === second || first === "red" || second === "wide";
        }
        export const mixes = [mix("red", "wide"), mix("blue", "narrow")];
      `,
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        type First = "red" | "wide" | "blue" | "narrow";

        function mix(first: First, second: First): boolean {
          return first === second || first === "red" || second === "wide";
        }
        export const mixes = [mix("red", "wide"), mix("blue", "narrow")];
      `,
    },
    {
      name: "a value in an object with an inferred type",
      code: code`
        interface Job {
          id: number;
          status: string;
        }
        const isDone = (job: Job): boolean => job.status === "done";
        const jobs = [{ id: 1, status: "queued" }, { id: 2, status: "done" }];
        export const done = jobs.filter(isDone);
      `,
      errors: [{ messageId: "closedSet", line: 3 }],
      output: code`
        type JobStatus = "done" | "queued";

        interface Job {
          id: number;
          status: JobStatus;
        }
        const isDone = (job: Job): boolean => job.status === "done";
        const jobs = [{ id: 1, status: "queued" as const }, { id: 2, status: "done" as const }];
        export const done = jobs.filter(isDone);
      `,
    },
    {
      name: "defaults that are spread",
      code: code`
        interface Options {
          mode: string;
          level: string;
        }
        const DEFAULTS = { mode: "fast", level: "low" };
        export function run(options: Partial<Options>): boolean {
          const settings: Options = { ...DEFAULTS, ...options };
          return settings.mode === "slow";
        }
        run({ mode: "slow" });
      `,
      errors: [
        { messageId: "closedSet", line: 2 },
        { messageId: "looseTable", line: 5 },
      ],
      output: code`
        type Mode = "fast" | "slow";

        interface Options {
          mode: Mode;
          level: string;
        }
        const DEFAULTS = { mode: "fast", level: "low" } as const satisfies Record<string, string>;
        export function run(options: Partial<Options>): boolean {
          const settings: Options = { ...DEFAULTS, ...options };
          return settings.mode === "slow";
        }
        run({ mode: "slow" });
      `,
    },
    {
      name: "an inherited constructor and a `super` call",
      code: code`
        class Shape {
          constructor(protected readonly fill: string) {}
          isHollow(): boolean {
            return this.fill === "none";
          }
        }
        class Ring extends Shape {
          constructor() {
            super("none");
          }
        }
        class Disc extends Shape {}
        export const shapes = [new Ring(), new Disc("solid")];
      `,
      errors: [{ messageId: "closedSet", line: 2 }],
      output: code`
        type Fill = "none" | "solid";

        class Shape {
          constructor(protected readonly fill: Fill) {}
          isHollow(): boolean {
            return this.fill === "none";
          }
        }
        class Ring extends Shape {
          constructor() {
            super("none");
          }
        }
        class Disc extends Shape {}
        export const shapes = [new Ring(), new Disc("solid")];
      `,
    },
    {
      name: "a script",
      code: code`
        function isOn(power: string): boolean {
          return power === "on";
        }
        isOn("on");
        isOn("off");
      `,
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        type Power = "on" | "off";

        function isOn(power: Power): boolean {
          return power === "on";
        }
        isOn("on");
        isOn("off");
      `,
    },
  ],
});
