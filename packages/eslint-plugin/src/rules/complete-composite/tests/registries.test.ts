import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { completeComposite } from "../rule.ts";

ruleSuite(completeComposite, {
  valid: [
    {
      name: "lists that claim nothing",

      code: code`
        enum Status { Queued, Running, Done }
        export const open = [Status.Queued, Status.Running];
        export const allOpenStatuses = [Status.Queued, Status.Running];
        export const userRoutes = [1], adminRoutes = [2], debugRoutes = [3];
        export const routes = [...userRoutes, ...adminRoutes];
        console.log(debugRoutes);
      `,
    },
    {
      name: "the fields of data",

      code: code`
        interface Mail { to: string[]; cc: string[]; labels: string[] }
        export const allRecipients = (mail: Mail) => [...mail.to, ...mail.cc];
      `,
    },
    {
      name: "half-typed code",
      broken: true,
      code: code`
        const step1 = [1], step2 = gone;
        export const steps = [...step1, ...step2, ...step9];
      `,
    },
    {
      name: "a function that calls its namesakes",

      code: code`
        export const decodeText = () => 1, decodeHeader = () => 2, decodeOption = () => 3;
        export function decode(): number {
          decodeHeader();
          return decodeText();
        }
      `,
    },
  ],
  invalid: [
    {
      name: 'namesakes under "all"',

      code: code`
        const userRoutes = ["/user"], adminRoutes = ["/admin"], billingRoutes = ["/billing"];
        const publicRoutes = userRoutes.filter(Boolean);
        export const allRoutes = [...userRoutes, ...adminRoutes];
        console.log(billingRoutes, publicRoutes);
      `,
      errors: [
        {
          messageId: "leftOut",
          data: {
            composite: "allRoutes",
            parts: "`userRoutes` and `adminRoutes`",
            missing: "`billingRoutes`",
          },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                const userRoutes = ["/user"], adminRoutes = ["/admin"], billingRoutes = ["/billing"];
                const publicRoutes = userRoutes.filter(Boolean);
                export const allRoutes = [...userRoutes, ...adminRoutes, ...billingRoutes];
                console.log(billingRoutes, publicRoutes);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a namesake that nothing uses",

      code: code`
        export const userResolvers = { a: 1 }, postResolvers = { b: 2 }, tagResolvers = { a: 3 };
        export const resolvers = { ...userResolvers, ...postResolvers };
      `,
      errors: [
        {
          messageId: "leftOut",
          data: {
            composite: "resolvers",
            parts: "`userResolvers` and `postResolvers`",
            missing: "`tagResolvers`",
          },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                export const userResolvers = { a: 1 }, postResolvers = { b: 2 }, tagResolvers = { a: 3 };
                export const resolvers = { ...userResolvers, ...postResolvers, ...tagResolvers };
              `,
            },
          ],
        },
      ],
    },
    {
      name: "the keys of defined batches",

      code: code`
        declare function defineBatches<const B, C extends string>(definition: {
          batches: B;
          composites: { [Name in C]: readonly NoInfer<keyof B | C>[] };
        }): unknown;
        defineBatches({
          batches: { smoke: [0], phase4a: [1], phase4b: [2], phase4c: [3], extra: [4] },
          composites: {
            phase4: ["phase4a", "phase4b"],
            quick: ["smoke", "phase4a"],
            all: ["smoke", "phase4", "phase4c"],
          },
        });
      `,
      errors: [
        {
          messageId: "leftOut",
          data: { composite: "phase4", parts: "`phase4a` and `phase4b`", missing: "`phase4c`" },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                declare function defineBatches<const B, C extends string>(definition: {
                  batches: B;
                  composites: { [Name in C]: readonly NoInfer<keyof B | C>[] };
                }): unknown;
                defineBatches({
                  batches: { smoke: [0], phase4a: [1], phase4b: [2], phase4c: [3], extra: [4] },
                  composites: {
                    phase4: ["phase4a", "phase4b", "phase4c"],
                    quick: ["smoke", "phase4a"],
                    all: ["smoke", "phase4", "phase4c"],
                  },
                });
              `,
            },
          ],
        },
        {
          messageId: "leftOut",
          data: { composite: "all", parts: "`smoke`, `phase4` and `phase4c`", missing: "`extra`" },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                declare function defineBatches<const B, C extends string>(definition: {
                  batches: B;
                  composites: { [Name in C]: readonly NoInfer<keyof B | C>[] };
                }): unknown;
                defineBatches({
                  batches: { smoke: [0], phase4a: [1], phase4b: [2], phase4c: [3], extra: [4] },
                  composites: {
                    phase4: ["phase4a", "phase4b"],
                    quick: ["smoke", "phase4a"],
                    all: ["smoke", "phase4", "phase4c", "extra"],
                  },
                });
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an entry of the registry itself",

      code: code`
        export const batches: Record<string, () => number[]> = {};
        export const plans = {
          warm: () => [1],
          cold: () => [2],
          mixed: () => [3],
          all: (): number[] => [...plans.warm(), ...plans.cold()],
        };
      `,
      errors: [
        {
          messageId: "leftOut",
          data: { composite: "all", parts: "`warm` and `cold`", missing: "`mixed`" },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                export const batches: Record<string, () => number[]> = {};
                export const plans = {
                  warm: () => [1],
                  cold: () => [2],
                  mixed: () => [3],
                  all: (): number[] => [...plans.warm(), ...plans.cold(), ...plans.mixed()],
                };
              `,
            },
          ],
        },
      ],
    },
    {
      name: "the members of an enum",

      code: code`
        enum Status { Unknown, Queued, Running, Done }
        export const ALL_STATUSES = [Status.Queued, Status.Running];
      `,
      errors: [
        {
          messageId: "leftOut",
          data: { composite: "ALL_STATUSES", parts: "`Queued` and `Running`", missing: "`Done`" },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                enum Status { Unknown, Queued, Running, Done }
                export const ALL_STATUSES = [Status.Queued, Status.Running, Status.Done];
              `,
            },
          ],
        },
      ],
    },
    {
      name: "the members of a union",

      code: code`
        type Region = "eu" | "us" | "apac";
        export const allRegions: Region[] = ['eu', 'us'];
      `,
      errors: [
        {
          messageId: "leftOut",
          data: { composite: "allRegions", parts: "`eu` and `us`", missing: "`apac`" },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                type Region = "eu" | "us" | "apac";
                export const allRegions: Region[] = ['eu', 'us', "apac"];
              `,
            },
          ],
        },
      ],
    },
  ],
});
