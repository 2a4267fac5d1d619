import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

ruleSuite(noRawStringConfig, {
  valid: [
    {
      name: "an open lookup",
      code: code`
        const TYPES: Record<string, string> = { html: "text/html", css: "text/css" };
        export const typeOf = (extension: string): string => TYPES[extension] ?? "text/plain";
      `,
    },
    {
      name: "an open lookup in another file",
      code: code`
        export const TYPES: Record<string, string> = { html: "text/html", css: "text/css" };
      `,
      files: {
        "b.ts": code`
          import { TYPES } from "./case";
          export const has = (extension: string): boolean => extension in TYPES;
        `,
      },
    },
    {
      name: "an open lookup in a callee",
      code: code`
        const TYPES: Record<string, string> = { html: "text/html", css: "text/css" };
        const find = (types: Record<string, string>, extension: string): string => types[extension];
        export const typeOf = (extension: string): string => find({ ...TYPES }, extension);
      `,
    },
    {
      name: "a table that is assigned to",
      code: code`
        const HOSTS = { eu: "a", us: "b" };
        export const move = (): void => void (HOSTS.eu = "c");
      `,
    },
    {
      name: "a table that an alias changes",
      code: code`
        const HOSTS = { eu: "a", us: "b" };
        const alias: Record<string, string> = HOSTS;
        delete alias["eu"];
      `,
    },
    {
      name: "a table that a callee changes",
      code: code`
        const HOSTS = { eu: "a", us: "b" };
        function extend(hosts: Record<string, string>): void {
          Object.assign(hosts, { ap: "c" });
        }
        extend(HOSTS);
      `,
    },
    {
      name: "a copy that is assigned another string",
      code: code`
        const HOSTS = { eu: "a", us: "b" };
        let host = HOSTS.eu;
        export const move = (to: string): string => (host = to);
      `,
    },
    {
      name: "a spread copy that is changed",
      code: code`
        const HOSTS = { eu: "a", us: "b" };
        export const mine = { ...HOSTS };
        mine.eu = "c";
      `,
    },
    {
      name: "a search of the values for any string",
      code: code`
        const HOSTS = { eu: "a", us: "b" };
        export const knows = (host: string): boolean => Object.values(HOSTS).includes(host);
      `,
    },
    {
      name: "a comparison with another value",
      code: code`
        const BUILD = { mode: "debug", target: "node" };
        export const isRelease = BUILD.mode === "release";
      `,
    },
    {
      name: "the type of the table is used",
      code: code`
        const en = { yes: "Yes", no: "No" };
        export const de: typeof en = { yes: "Ja", no: "Nein" };
      `,
    },
    {
      name: "the keys of the annotation are used",
      code: code`
        const HOSTS: Record<string, string> = { eu: "a", us: "b" };
        export const key: keyof typeof HOSTS = "ap";
      `,
    },
    {
      name: "a parameter takes its type from an entry",
      code: code`
        const HOSTS = { eu: "a", us: "b" };
        const connect = (host = HOSTS.eu): string => host;
        connect("c");
      `,
    },
    {
      name: "a type argument is inferred from an entry",
      code: code`
        const HOSTS = { eu: "a", us: "b" };
        export const seen = new Set([HOSTS.eu]);
        seen.add("c");
      `,
    },
    {
      name: "an optional property that one entry lacks",
      code: code`
        const PAGES: Record<string, { path: string; hidden?: boolean }> = { a: { path: "/" }, b: { path: "/b", hidden: true } };
        export const shown = Object.values(PAGES).filter((page) => !page.hidden);
      `,
    },
    {
      name: "a handler that declares fewer parameters than it is given",
      code: code`
        const STEPS: Record<string, (n: number) => number> = { zero: () => 0, same: (n) => n };
        export const zero = STEPS.zero(1);
      `,
    },
    {
      name: "handlers that only `any` lets pass for another type",
      code: code`
        type Step<T> = (input: T) => void;
        const text: Step<string> = (input) => console.log(input);
        const count: Step<number> = (input) => console.log(input);
        const STEPS: Record<string, Step<any>> = { text, count };
        export const general: Record<string, Step<unknown>> = STEPS;
      `,
    },
    {
      name: "handlers that call one another",
      code: code`
        const STEPS: Record<string, (n: number) => number> = { one: (n) => twice(n), two: (n) => n };
        function twice(n: number) {
          return STEPS.two(n);
        }
      `,
    },
    {
      name: "a module that is used whole",
      code: code`
        export const HOSTS = { eu: "a", us: "b" };
      `,
      files: {
        "b.ts": code`
          import * as tables from "./case";
          for (const table of Object.values(tables)) table.eu = "c";
        `,
      },
    },
    {
      name: "a spread that would overwrite a known key",
      code: code`
        const EXTRA: Record<string, string> = { accept: "a", host: "b" };
        export const headers = { accept: "c", ...EXTRA };
      `,
    },
    {
      name: "an open table that a library exports",
      code: code`
        export const TYPES: Record<string, string> = { html: "text/html", css: "text/css" };
      `,
      files: { "index.ts": 'export * from "./case";' },
    },
    {
      name: "an element's style",
      filename: "case.tsx",
      code: code`
        declare const Card: (props: { style: object }) => null;
        const card = { margin: "0 auto", color: "#333" };
        export const view = <Card style={card} />;
      `,
    },
    {
      name: "an object made to be sent",
      code: code`
        export function send(post: (body: object) => void): void {
          const body = { grant: "code", scope: "all" };
          post(body);
        }
      `,
    },
    {
      name: "tables that are typed already",
      code: code`
        export const A = { x: "a", y: "b" } as const;
        export const B: Record<"x" | "y", string> = { x: "a", y: "b" };
        export const C: Record<string, unknown> = { x: "a", y: "b" };
      `,
    },
    {
      name: "a table whose entry is returned for a wider use",
      code: code`
        const HOSTS = { eu: "a", us: "b" };
        const pick = async () => ({ host: HOSTS.eu });
        export async function move(): Promise<void> {
          const place = await pick();
          place.host = "c";
        }
      `,
    },
    {
      name: "a list of entries that grows",
      code: code`
        const HOSTS = { eu: "a", us: "b" };
        const hosts = [HOSTS.eu];
        hosts.push("c");
      `,
    },
    {
      name: "nested lists that are searched",
      code: code`
        const ROLES: Record<string, string[]> = { admin: ["read", "write"], guest: ["read"] };
        export const may = (action: string): boolean => ROLES.admin.includes(action);
      `,
    },
    {
      name: "a table that a loop changes",
      code: code`
        const PAGES: Record<string, { hits: number }> = { a: { hits: 0 }, b: { hits: 0 } };
        for (const page of Object.values(PAGES)) page.hits++;
      `,
    },
    {
      name: "a flag of a table that is compared",
      code: code`
        const FLAGS: Record<string, boolean> = { fast: true, safe: false };
        export const isOff = FLAGS.fast === false;
      `,
    },
    {
      name: "a table that is assigned by destructuring",
      code: code`
        const HOSTS = { eu: "a", us: "b" };
        [HOSTS.eu] = ["c"];
      `,
    },
    {
      name: "a default taken from a table, for a field without a type",
      code: code`
        const HOSTS = { eu: "a", us: "b" };
        export function connect({ host = HOSTS.eu } = {}): string {
          return host;
        }
        connect({ host: "c" });
      `,
    },
    {
      name: "an annotated table that is only handed on",
      code: code`
        const STEPS: Record<string, number> = { first: 1, second: 2 };
        declare function apply(steps: Record<string, number>): void;
        export const steps = (): Record<string, number> => STEPS;
        apply(STEPS);
      `,
    },
    {
      name: "a table that is there for tests to overwrite",
      code: 'export const toolsForTesting = { zip: "zip", tar: "tar" };',
    },
    {
      name: "an empty entry, which a test for truth would leave as never",
      code: code`
        const MARKS = { done: "x", open: "" };
        export const width = MARKS.open ? MARKS.open.length : 0;
      `,
    },
    {
      name: "an entry that a comparison would leave as never",
      code: code`
        const MARKS = { done: "x", open: "o" };
        export const width = MARKS.done === "x" ? 1 : MARKS.done.length;
      `,
    },
    {
      name: "an entry under a computed key, compared twice with one value",
      code: code`
        const MARKS = { done: "x", open: "o" };
        export function rank(key: "done" | "open"): number {
          if (MARKS[key] === "x") return 1;
          return MARKS[key] === "x" ? 2 : 3;
        }
      `,
    },
    {
      name: "an entry that a reduce starts from",
      code: code`
        const HOSTS = { eu: "a", us: "b" };
        export const longest = Object.values(HOSTS).reduce((a, b) => a + b);
      `,
    },
  ],
});
