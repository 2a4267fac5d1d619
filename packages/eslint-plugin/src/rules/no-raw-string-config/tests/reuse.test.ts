import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

ruleSuite(noRawStringConfig, {
  invalid: [
    {
      name: "a union in the file",
      code: code`
        type Environment = "dev" | "staging" | "prod";
        export const all: Environment[] = ["dev"];
        const isLive = (env: string): boolean => env === "prod";
        isLive("dev");
        isLive("prod");
      `,
      errors: [{ messageId: "closedSet", line: 3 }],
      output: code`
        type Environment = "dev" | "staging" | "prod";
        export const all: Environment[] = ["dev"];
        const isLive = (env: Environment): boolean => env === "prod";
        isLive("dev");
        isLive("prod");
      `,
    },
    {
      name: "a union elsewhere in the project",
      code: code`
        const isDark = (theme: string): boolean => theme === "dark";
        export const answers = [isDark("dark"), isDark("light")];
      `,
      files: { "b.ts": 'export type Theme = "light" | "dark";' },
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        import type { Theme } from "./b";

        const isDark = (theme: Theme): boolean => theme === "dark";
        export const answers = [isDark("dark"), isDark("light")];
      `,
    },
    {
      name: "a union that is inferred from a schema",
      code: code`
        import { job } from "./jobs";

        const isDone = (status: string): boolean => status === "done";
        export const done = isDone(job.status);
      `,
      files: {
        "jobs.ts": code`
          declare function oneOf<const T>(...values: T[]): T;
          type Infer<T> = T;
          const status = oneOf("queued", "done");
          export type JobStatus = Infer<typeof status>;
          export const job = { status: oneOf("queued", "done") };
        `,
      },
      errors: [{ messageId: "closedSet", line: 3 }],
      output: code`
        import { job, type JobStatus } from "./jobs";

        const isDone = (status: JobStatus): boolean => status === "done";
        export const done = isDone(job.status);
      `,
    },
    {
      name: "a table that only the callers import",
      code: code`
        export const useHasFeature = (feature: string): boolean => feature.length > 2;
      `,
      files: {
        "features.ts": 'export const Feature = { Sso: "sso", Mfa: "mfa", Ai: "ai" } as const;',
        "page.ts": code`
          import { useHasFeature } from "./case";
          import { Feature } from "./features";
          export const both = useHasFeature(Feature.Sso) && useHasFeature(Feature.Ai);
        `,
      },
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        import type { Feature } from "./features";

        export type FeatureName = (typeof Feature)[keyof typeof Feature];

        export const useHasFeature = (feature: FeatureName): boolean => feature.length > 2;
      `,
    },
    {
      name: "a union that a library exports",
      code: code`
        import { paint } from "canvas-kit";

        function draw(cap: string): void {
          if (cap === "round") paint();
        }
        draw("round");
        draw("square");
      `,
      files: {
        "node_modules/canvas-kit/index.d.ts": code`
          export type LineCap = "butt" | "round" | "square";
          export function paint(): void;
        `,
      },
      errors: [{ messageId: "closedSet", line: 3 }],
      output: code`
        import { paint, type LineCap } from "canvas-kit";

        function draw(cap: LineCap): void {
          if (cap === "round") paint();
        }
        draw("round");
        draw("square");
      `,
    },
    {
      name: "a constant array",
      code: code`
        export const SIDES = ["left", "right"] as const;

        const sign = (side: string): number => (side === "left" ? -1 : 1);
        sign("left");
        sign("right");
      `,
      errors: [{ messageId: "closedSet", line: 3 }],
      output: code`
        export const SIDES = ["left", "right"] as const;

        type Side = (typeof SIDES)[number];

        const sign = (side: Side): number => (side === "left" ? -1 : 1);
        sign("left");
        sign("right");
      `,
    },
    {
      name: "an enum",
      code: code`
        enum Side {
          Left = "left",
          Right = "right",
        }
        const sign = (side: string): number => (side === Side.Left ? -1 : 1);
        sign(Side.Left);
        sign(Side.Right);
      `,
      errors: [{ messageId: "closedSet", line: 5 }],
      output: code`
        enum Side {
          Left = "left",
          Right = "right",
        }
        const sign = (side: Side): number => (side === Side.Left ? -1 : 1);
        sign(Side.Left);
        sign(Side.Right);
      `,
    },
    {
      name: "two sets with the same values, and a name that is taken",
      code: code`
        class Mode {}
        const a = (mode: string): boolean => mode === "on";
        const b = (mode: string): boolean => mode !== "off";
        export const all = [new Mode(), a("on"), a("off"), b("on"), b("off")];
      `,
      errors: [
        { messageId: "closedSet", line: 2 },
        { messageId: "closedSet", line: 3 },
      ],
      output: code`
        class Mode {}
        type AMode = "on" | "off";

        const a = (mode: AMode): boolean => mode === "on";
        const b = (mode: AMode): boolean => mode !== "off";
        export const all = [new Mode(), a("on"), a("off"), b("on"), b("off")];
      `,
    },
    {
      name: "a module that a barrel passes on gains no export",
      code: code`
        export const isOn = (mode: string): boolean => mode === "on";
        isOn("on");
        isOn("off");
      `,
      files: { "lib/all.ts": 'export * from "../case";' },
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        type Mode = "on" | "off";

        export const isOn = (mode: Mode): boolean => mode === "on";
        isOn("on");
        isOn("off");
      `,
    },
    {
      name: "an ID with plain evidence",
      code: code`
        function price(planId: string): number {
          if (planId === "free") return 0;
          return planId === "team" ? 10 : 20;
        }
        export const prices = [price("free"), price("team")];
      `,
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        type PlanId = "free" | "team";

        function price(planId: PlanId): number {
          if (planId === "free") return 0;
          return planId === "team" ? 10 : 20;
        }
        export const prices = [price("free"), price("team")];
      `,
    },
  ],
});
