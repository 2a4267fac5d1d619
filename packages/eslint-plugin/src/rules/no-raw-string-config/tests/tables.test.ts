import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

ruleSuite(noRawStringConfig, {
  invalid: [
    {
      name: "an unannotated table of strings",
      code: code`
        export const ROUTES = { home: "/", about: "/about" };
        export const link = (): string => ROUTES.home + ROUTES["about"];
      `,
      calls: ["link()"],
      errors: [{ messageId: "looseTable", line: 1 }],
      output: code`
        export const ROUTES = { home: "/", about: "/about" } as const satisfies Record<string, string>;
        export const link = (): string => ROUTES.home + ROUTES["about"];
      `,
    },
    {
      name: "a table of tables",
      code: code`
        const TEXT = { en: { yes: "Yes" }, de: { yes: "Ja" } };
        export function yes(language: keyof typeof TEXT): string {
          return TEXT[language].yes;
        }
      `,
      errors: [{ messageId: "looseTable", line: 1 }],
      output: code`
        const TEXT = { en: { yes: "Yes" }, de: { yes: "Ja" } } as const satisfies Record<string, Record<string, string>>;
        export function yes(language: keyof typeof TEXT): string {
          return TEXT[language].yes;
        }
      `,
    },
    {
      name: "an annotation that throws away the keys",
      code: code`
        const PAGES: Record<string, { path: string; tags: string[] }> = {
          home: { path: "/", tags: ["main"] }, // the start
          help: { path: "/help", tags: [] },
        };
        const count = (tags: string[]): number => tags.length;
        export const paths = Object.values(PAGES).map((page) => page.path + count(page.tags));
      `,
      errors: [{ messageId: "looseTable", line: 1 }],
      output: code`
        const PAGES = {
          home: { path: "/", tags: ["main"] }, // the start
          help: { path: "/help", tags: [] },
        } as const satisfies Record<string, { path: string; tags: string[] }>;
        const count = (tags: string[]): number => tags.length;
        export const paths = Object.values(PAGES).map((page) => page.path + count(page.tags));
      `,
    },
    {
      name: "an index signature, and a `!` that loses its purpose",
      compilerOptions: { noUncheckedIndexedAccess: true },
      code: code`
        const PORTS: { [name: string]: number } = { http: 80, https: 443 };
        export const next = (): number => PORTS["http"]! + 1;
      `,
      errors: [{ messageId: "looseTable", line: 1 }],
      output: code`
        const PORTS = { http: 80, https: 443 } as const satisfies { [name: string]: number };
        export const next = (): number => PORTS["http"] + 1;
      `,
    },
    {
      name: "handlers keep their contextual types",
      code: code`
        const STEPS: Record<string, (n: number) => number> = { up: (n) => n + 1, down: (n) => n - 1 };
        export const run = (): number => STEPS.up(STEPS.down(1));
      `,
      errors: [{ messageId: "looseTable", line: 1 }],
      output: code`
        const STEPS = { up: (n) => n + 1, down: (n) => n - 1 } as const satisfies Record<string, (n: number) => number>;
        export const run = (): number => STEPS.up(STEPS.down(1));
      `,
    },
    {
      name: "a static table",
      code: code`
        export class Client {
          static readonly HOSTS = { eu: "eu.example", us: "us.example" };
          host(): string {
            return Client.HOSTS.eu;
          }
        }
      `,
      errors: [{ messageId: "looseTable", line: 2 }],
      output: code`
        export class Client {
          static readonly HOSTS = { eu: "eu.example", us: "us.example" } as const satisfies Record<string, string>;
          host(): string {
            return Client.HOSTS.eu;
          }
        }
      `,
    },
    {
      name: "importers that only read",
      code: code`
        export const COLORS = { ok: "green", bad: "red" };
      `,
      files: {
        "b.ts": code`
          import * as theme from "./case";
          import { COLORS as C } from "./case";
          const { ok } = C;
          export const pick = (good: boolean) => (good ? ok : theme.COLORS.bad);
          export const isRed = pick(true) === "red";
          for (const [key, color] of Object.entries(C)) console.log(key, color.length);
          export const all: Record<string, string> = { ...C, more: "blue" };
        `,
      },
      errors: [{ messageId: "looseTable", line: 1 }],
      output: code`
        export const COLORS = { ok: "green", bad: "red" } as const satisfies Record<string, string>;
      `,
    },
    {
      name: "isolatedDeclarations takes no `satisfies`",
      compilerOptions: { isolatedDeclarations: true, declaration: true },
      code: code`
        export const ROUTES = { home: "/", about: "/about" };
      `,
      errors: [{ messageId: "looseTable", line: 1 }],
      output: code`
        export const ROUTES = { home: "/", about: "/about" } as const;
      `,
    },
    {
      name: "a cast that the literal makes needless",
      code: code`
        type Verb = "GET" | "POST";
        const VERBS = { read: "GET", write: "POST" };
        const send = (verb: Verb): string => verb;
        export const sent = send(VERBS.read as Verb);
      `,
      errors: [{ messageId: "looseTable", line: 2 }],
      output: code`
        type Verb = "GET" | "POST";
        const VERBS = { read: "GET", write: "POST" } as const satisfies Record<string, string>;
        const send = (verb: Verb): string => verb;
        export const sent = send(VERBS.read);
      `,
    },
    {
      name: "labels of a switch in another file",
      code: code`
        export const ACTIONS = { add: "ADD", drop: "DROP", keep: "KEEP" };
      `,
      files: {
        "b.ts": code`
          import { ACTIONS } from "./case";
          export function step(action: string): number {
            switch (action.trim()) {
              case ACTIONS.add:
                return 1;
              case ACTIONS.drop:
                return -1;
              default:
                return 0;
            }
          }
        `,
      },
      errors: [
        {
          messageId: "looseTableAcrossFiles",
          line: 1,
          suggestions: [
            {
              messageId: "heldFix",
              output: code`
                export const ACTIONS = { add: "ADD", drop: "DROP", keep: "KEEP" } as const satisfies Record<string, string>;
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a misspelt key",
      code: code`
        const ROUTES: Record<string, string> = { home: "/", about: "/about" };
        export const link = ROUTES.abuot;
      `,
      errors: [{ messageId: "keyTypo", line: 2 }],
    },
  ],
});
