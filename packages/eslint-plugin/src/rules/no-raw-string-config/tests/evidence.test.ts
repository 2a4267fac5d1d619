import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

ruleSuite(noRawStringConfig, {
  invalid: [
    {
      name: "values that a comment lists",
      code: code`
        export interface Deployment {
          region: string; // "eu", "us"
          /** One of: small, large. */
          tier: string | null;
        }
        export const parse = (text: string): Deployment => JSON.parse(text) as Deployment;
      `,
      errors: [
        { messageId: "closedSet", line: 2 },
        { messageId: "closedSet", line: 4 },
      ],
      output: code`
        export type Region = "eu" | "us";

        export type Tier = "small" | "large";

        export interface Deployment {
          region: Region; // "eu", "us"
          /** One of: small, large. */
          tier: Tier | null;
        }
        export const parse = (text: string): Deployment => JSON.parse(text) as Deployment;
      `,
    },
    {
      name: "values that a parameter's tag lists",
      code: code`
        /** @param align Either "left" or "right". */
        export function pad(text: string, align: string): string {
          return align + text;
        }
      `,
      errors: [{ messageId: "closedSet", line: 2 }],
      output: code`
        export type Align = "left" | "right";

        /** @param align Either "left" or "right". */
        export function pad(text: string, align: Align): string {
          return align + text;
        }
      `,
    },
    {
      name: "values from a table",
      code: code`
        const REGIONS = { europe: "eu", america: "us" };

        export interface Site {
          region: string;
        }
        export const sites: Site[] = [{ region: REGIONS.europe }, { region: REGIONS.america }];
      `,
      errors: [
        { messageId: "looseTable", line: 1 },
        { messageId: "closedSet", line: 4 },
      ],
      output: code`
        const REGIONS = { europe: "eu", america: "us" } as const satisfies Record<string, string>;

        export type Region = (typeof REGIONS)[keyof typeof REGIONS];

        export interface Site {
          region: Region;
        }
        export const sites: Site[] = [{ region: REGIONS.europe }, { region: REGIONS.america }];
      `,
    },
    {
      name: "values from a constant table in another file",
      code: code`
        import { REGIONS } from "./b";

        export function deploy(region: string): string {
          return region;
        }
        deploy(REGIONS.europe);
        deploy(REGIONS.america);
      `,
      files: { "b.ts": 'export const REGIONS = { europe: "eu", america: "us" } as const;' },
      errors: [{ messageId: "closedSet", line: 3 }],
      output: code`
        import { REGIONS } from "./b";

        export type Region = (typeof REGIONS)[keyof typeof REGIONS];

        export function deploy(region: Region): string {
          return region;
        }
        deploy(REGIONS.europe);
        deploy(REGIONS.america);
      `,
    },
    {
      name: "the keys of a table",
      code: code`
        const LIMITS: Record<string, number> = { free: 1, team: 10, business: 100 };

        export const limitOf = (plan: string): number => LIMITS[plan];
        limitOf("free");
      `,
      errors: [{ messageId: "closedSet", line: 3 }],
      output: code`
        const LIMITS = { free: 1, team: 10, business: 100 } as const satisfies Record<string, number>;

        export type Plan = keyof typeof LIMITS;

        export const limitOf = (plan: Plan): number => LIMITS[plan];
        limitOf("free");
      `,
    },
    {
      name: "the keys of a map",
      code: code`
        const costs = new Map<string, number>([
          ["air", 9],
          ["sea", 2],
        ]);
        export const costOf = (route: string): number => costs.get(route) ?? 0;
        costOf("air");
      `,
      errors: [{ messageId: "closedSet", line: 5 }],
      output: code`
        const costs = new Map<string, number>([
          ["air", 9],
          ["sea", 2],
        ]);
        export type Route = "air" | "sea";

        export const costOf = (route: Route): number => costs.get(route) ?? 0;
        costOf("air");
      `,
    },
    {
      name: "a search of a written-out list",
      code: code`
        function can(role: string) { return ["admin", "editor"].includes(role); }
        can("admin"); can("viewer"); can("editor");
        export {};
      `,
      errors: [{ messageId: "closedSet", line: 1 }],
      output: code`
        type Role = "admin" | "editor" | "viewer";

        function can(role: Role) { return ["admin", "editor"].includes(role); }
        can("admin"); can("viewer"); can("editor");
        export {};
      `,
    },
    {
      name: "a field that is cast",
      code: code`
        type Method = "GET" | "POST" | "PUT";
        declare function send(m: Method): void;
        export interface Req { method: string; url: string }
        export function go(r: Req) { send(r.method as Method); }
        go({ method: "GET", url: "/" });
      `,
      errors: [{ messageId: "closedSet", line: 3 }],
      output: code`
        type Method = "GET" | "POST" | "PUT";
        declare function send(m: Method): void;
        export interface Req { method: Method; url: string }
        export function go(r: Req) { send(r.method); }
        go({ method: "GET", url: "/" });
      `,
    },
    {
      name: "a cast to a table's keys",
      code: code`
        const PRICES = { small: 1, large: 2 };
        export function price(size: string) { return PRICES[size as keyof typeof PRICES]; }
        price("small");
      `,
      errors: [{ messageId: "closedSet", line: 2 }],
      output: code`
        const PRICES = { small: 1, large: 2 };
        export type PriceSize = keyof typeof PRICES;

        export function price(size: PriceSize) { return PRICES[size]; }
        price("small");
      `,
    },
    {
      name: "a cast to a union",
      code: code`
        type Level = "info" | "warn";
        const write = (level: Level): string => level;
        export const log = (level: string): string => write(level as Level);
      `,
      calls: ['log("info")'],
      errors: [{ messageId: "closedSet", line: 3 }],
      output: code`
        type Level = "info" | "warn";
        const write = (level: Level): string => level;
        export const log = (level: Level): string => write(level);
      `,
    },
    {
      name: "a cast to a library's type",
      calls: ["send('GET')"],
      code: code`
        import { request, type Options } from "http-kit";

        export function send(method: string): void {
          request({ method: method as Options["method"] });
        }
      `,
      files: {
        "node_modules/http-kit/index.d.ts": code`
          export interface Options { method: "GET" | "POST" }
          export function request(options: Options): void;
        `,
        "node_modules/http-kit/index.js": "export const request = console.log;",
      },
      errors: [{ messageId: "closedSet", line: 3 }],
      output: code`
        import { request, type Options } from "http-kit";

        export type Method = Options["method"];

        export function send(method: Method): void {
          request({ method });
        }
      `,
    },
  ],
});
