import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

ruleSuite(noRawStringConfig, {
  invalid: [
    {
      name: "a slip in a write",
      code: code`
        const isLive = (stage: string): boolean => stage === "production";
        isLive("production");
        isLive("staging");
        isLive("stagign");
      `,
      errors: [
        {
          messageId: "typo",
          line: 4,
          suggestions: [
            {
              messageId: "useMeant",
              output: code`
                const isLive = (stage: string): boolean => stage === "production";
                isLive("production");
                isLive("staging");
                isLive("staging");
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a slip in a comparison",
      code: code`
        export interface Order {
          state: string;
        }
        export const orders: Order[] = [{ state: "pending" }, { state: "shipped" }];
        export const sent = orders.filter((order) => order.state === "shiped");
      `,
      errors: [
        {
          messageId: "typo",
          line: 5,
          suggestions: [
            {
              messageId: "useMeant",
              output: code`
                export interface Order {
                  state: string;
                }
                export const orders: Order[] = [{ state: "pending" }, { state: "shipped" }];
                export const sent = orders.filter((order) => order.state === "shipped");
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a test that no write can meet",
      code: code`
        let phase: string = "idle";
        export const begin = (): void => void (phase = "started");
        export const isBusy = (): boolean => phase !== "idle" && phase === "start";
      `,
      errors: [
        {
          messageId: "typo",
          line: 3,
          suggestions: [
            {
              messageId: "useMeant",
              output: code`
                let phase: string = "idle";
                export const begin = (): void => void (phase = "started");
                export const isBusy = (): boolean => phase !== "idle" && phase === "started";
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a slip against an existing union",
      code: code`
        export type Fruit = "quince" | "medlar";
        const isTart = (fruit: string): boolean => fruit === "quince";
        isTart("quince");
        isTart("medler");
      `,
      errors: [
        {
          messageId: "typo",
          line: 4,
          suggestions: [
            {
              messageId: "useMeant",
              output: code`
                export type Fruit = "quince" | "medlar";
                const isTart = (fruit: string): boolean => fruit === "quince";
                isTart("quince");
                isTart("medlar");
              `,
            },
          ],
        },
      ],
    },
    {
      name: "values outside the listed set",
      code: code`
        export interface Site {
          region: string; // "europe", "america"
        }
        export const sites: Site[] = [{ region: "eruope" }, { region: "asia" }];
      `,
      errors: [
        {
          messageId: "typo",
          line: 4,
          suggestions: [
            {
              messageId: "useMeant",
              output: code`
                export interface Site {
                  region: string; // "europe", "america"
                }
                export const sites: Site[] = [{ region: "europe" }, { region: "asia" }];
              `,
            },
          ],
        },
        { messageId: "outsider", line: 4 },
      ],
    },
    {
      name: "a slip in another file",
      code: code`
        export interface Site {
          region: string; // "europe", "america"
        }
      `,
      files: {
        "b.ts": code`
          import type { Site } from "./case";
          export const site: Site = { region: "Europe" };
        `,
      },
      errors: [{ messageId: "typo", line: 2 }],
    },
    {
      name: "words that are one letter apart",
      code: code`
        const isSafe = (verb: string): boolean => verb === "read" || verb === "get" || verb === "row" || verb === "start";
        export const all = [isSafe("read"), isSafe("head"), isSafe("get"), isSafe("set"), isSafe("row"), isSafe("rows"), isSafe("start"), isSafe("started")];
      `,
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        type Verb =
          | "read"
          | "get"
          | "row"
          | "start"
          | "head"
          | "set"
          | "rows"
          | "started";

        const isSafe = (verb: Verb): boolean => verb === "read" || verb === "get" || verb === "row" || verb === "start";
        export const all = [isSafe("read"), isSafe("head"), isSafe("get"), isSafe("set"), isSafe("row"), isSafe("rows"), isSafe("start"), isSafe("started")];
      `,
    },
    {
      name: "a slip for the only value that is written",
      code: code`
        const isLive = (stage: string): boolean => stage === "prodution";
        isLive("production");
      `,
      errors: [
        {
          messageId: "typo",
          line: 1,
          suggestions: [
            {
              messageId: "useMeant",
              output: code`
                const isLive = (stage: string): boolean => stage === "production";
                isLive("production");
              `,
            },
          ],
        },
      ],
    },
    {
      name: "two slips in one word",
      code: code`
        const isLive = (stage: string): boolean => stage === "prdouction" || stage === "devlopmnt";
        isLive("production");
        isLive("development");
      `,
      errors: [
        {
          messageId: "typo",
          line: 1,
          suggestions: [
            {
              messageId: "useMeant",
              output: code`
                const isLive = (stage: string): boolean => stage === "production" || stage === "devlopmnt";
                isLive("production");
                isLive("development");
              `,
            },
          ],
        },
        {
          messageId: "typo",
          line: 1,
          suggestions: [
            {
              messageId: "useMeant",
              output: code`
                const isLive = (stage: string): boolean => stage === "prdouction" || stage === "development";
                isLive("production");
                isLive("development");
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a test for a value that the table lacks",
      code: code`
        const REGIONS = { europe: "eu", america: "us" } as const;
        const isNear = (region: string): boolean => region === "ue";
        isNear(REGIONS.europe);
        isNear(REGIONS.america);
      `,
      errors: [
        {
          messageId: "typo",
          line: 2,
          suggestions: [
            {
              messageId: "useMeant",
              output: code`
                const REGIONS = { europe: "eu", america: "us" } as const;
                const isNear = (region: string): boolean => region === "eu";
                isNear(REGIONS.europe);
                isNear(REGIONS.america);
              `,
            },
          ],
        },
      ],
    },
  ],
});
