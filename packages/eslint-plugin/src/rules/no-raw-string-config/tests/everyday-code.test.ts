import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

const base = "declare const base: string;\n";
const urls = "{ users: `${base}/users`, orders: (`${base}/orders`) }";
const regions =
  'export const AWS_REGIONS = { europe: "eu-west-1", america: "us-east-1" } as const;';
const buckets = (...values) =>
  `export const buckets: { region: string }[] = [${values.map((it) => `{ region: "${it}" }`).join(", ")}];`;

ruleSuite(noRawStringConfig, {
  valid: [
    {
      name: "a template entry that starts off a variable",
      code: `${base}const URLS: Record<string, string> = ${urls};\nexport let url = URLS.users;\nurl = "/";`,
    },
    {
      name: "a template entry that is compared with other text",
      code: `${base}const URLS: Record<string, string> = ${urls};\nexport const isRoot = URLS.orders === "/";`,
    },
    {
      name: "a search for one proper name among others",
      code: code`
        const offices: { town: string }[] = [{ town: "Paris" }, { town: "Rome" }, { town: "Oslo" }];
        export const head = offices.find((office) => office.town === "Paris");
        const greet = (who: string) => (who === "world" ? "Hello" : who);
        export const lines = [greet("world"), greet("Alice"), greet("Bob")];
      `,
    },
    {
      name: "a search by slug",
      code: code`
        const pages: { slug: string }[] = [{ slug: "about" }, { slug: "pricing" }, { slug: "jobs" }];
        export const about = pages.find((page) => page.slug === "about");
      `,
    },
    {
      name: "bare words on a field that is no choice",
      code: "export interface Contact {\n  reach: string; // mail, phone or fax\n}",
    },
    {
      name: "literals that outgrow the table of that name",
      code: `${regions}\n${buckets("eu-west-1", "us-east-1", "local")}`,
    },
    {
      name: "a table of that name that holds only some of the tested values",
      code: code`
        export const NEXT_STEP = { draft: "review", review: "done" } as const;
        const notes: { step: string }[] = [{ step: "review" }, { step: "done" }];
        export const drafts = notes.filter((note) => note.step === "draft");
      `,
    },
    {
      name: "one literal that a table of that name has",
      code: `${regions}\n${buckets("eu-west-1")}`,
    },
  ],
  invalid: [
    {
      name: "values from a frozen table",
      code: code`
        const PHASES = Object.freeze({ OPEN: "open", DONE: "done" });

        export class Job {
          phase: string = PHASES.OPEN;
          finish(): void {
            this.phase = PHASES.DONE;
          }
        }
      `,
      errors: [{ messageId: "closedSet", line: 4 }],
      output: code`
        const PHASES = Object.freeze({ OPEN: "open", DONE: "done" });

        export type Phase = (typeof PHASES)[keyof typeof PHASES];

        export class Job {
          phase: Phase = PHASES.OPEN;
          finish(): void {
            this.phase = PHASES.DONE;
          }
        }
      `,
    },
    {
      name: "a table of templates",
      code: code`
        const base = String(1);
        const URLS = { home: "/", users: \`\${base}/users\` };
        const get = (url: string): string => url;
        export const load = (): string => get(URLS.users) + URLS.home;
      `,
      calls: ["load()"],
      errors: [{ messageId: "looseTable" }],
      output: code`
        const base = String(1);
        const URLS = { home: "/", users: \`\${base}/users\` } as const satisfies Record<string, string>;
        const get = (url: string): string => url;
        export const load = (): string => get(URLS.users) + URLS.home;
      `,
    },
    {
      name: "capitalised values of a field that is named as a choice",
      code: code`
        const jobs: { status: string }[] = [{ status: "New" }, { status: "Busy" }, { status: "Done" }];
        export const done = jobs.filter((job) => job.status === "Done");
      `,
      errors: [{ messageId: "closedSet" }],
      output: code`
        type JobsStatus = "New" | "Busy" | "Done";

        const jobs: { status: JobsStatus }[] = [{ status: "New" }, { status: "Busy" }, { status: "Done" }];
        export const done = jobs.filter((job) => job.status === "Done");
      `,
    },
    {
      name: "bare words on a field that is named as a choice",
      code: "export interface Task {\n  priority: string; // low, medium, high\n}",
      errors: [{ messageId: "closedSet" }],
      output:
        'export type Priority = "low" | "medium" | "high";\n\nexport interface Task {\n  priority: Priority; // low, medium, high\n}',
    },
    {
      name: "literals that repeat the values of the table of that name",
      code: `${regions}\n${buckets("eu-west-1", "us-east-1")}`,
      errors: [{ messageId: "closedSet" }],
      output: `${regions}\n\nexport type Region = (typeof AWS_REGIONS)[keyof typeof AWS_REGIONS];\n${buckets("eu-west-1", "us-east-1").replace("string", "Region")}`,
    },
    {
      name: "one value read from a table and another written out",
      code: code`
        const ENGINES = { fast: "mini", smart: "large" } as const;
        export const tasks: { model: string }[] = [{ model: ENGINES.fast }, { model: "large" }];
      `,
      errors: [{ messageId: "closedSet" }],
      output: code`
        const ENGINES = { fast: "mini", smart: "large" } as const;

        export type Model = (typeof ENGINES)[keyof typeof ENGINES];
        export const tasks: { model: Model }[] = [{ model: ENGINES.fast }, { model: "large" }];
      `,
    },
  ],
});
