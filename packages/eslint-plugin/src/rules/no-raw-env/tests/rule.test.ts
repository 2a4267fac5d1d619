import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawEnv } from "../rule.ts";

const platform = {
  "platform.d.ts": code`
    declare var process: { env: { [name: string]: string | undefined }; exit(code: number): never };
    declare module "node:process" { export = process; }
    interface ImportMeta { env: { [name: string]: any } }
    declare function parseEnv(input: unknown): { HOST: string; PORT: number };
    type Level = "info" | "debug";
  `,
};
const withConfig = { ...platform, "env.ts": "export const env = parseEnv(process.env);" };

const quiet = (name, text, more = {}) => ({ name, code: text, files: platform, ...more });
/** Arrow bodies take no check beside them, which leaves these cases with no suggestion. */
const reported = (name, text, messageIds, more = {}) => ({
  ...quiet(name, text, more),
  errors: messageIds.map((messageId) => ({ messageId })),
});
const suggests = (name, text, messageId, [suggestionId, output], more = {}) => ({
  ...quiet(name, text, more),
  errors: [{ messageId, suggestions: [{ messageId: suggestionId, output }] }],
});

ruleSuite(noRawEnv, {
  valid: [
    quiet(
      "a read that keeps its type",
      'export const a = [process.env.A ?? "x", process.env.B as string | undefined];',
    ),
    quiet(
      "NODE_ENV and the bundler's own",
      "export const a = [process.env.NODE_ENV!, import.meta.env.DEV as boolean];",
      { files: withConfig },
    ),
    quiet("an allowed variable", "export const a = process.env.CI!;", {
      options: [{ allow: ["CI"] }],
    }),
    quiet(
      "a local named process",
      "export const f = (process: { env: { A?: string } }) => process.env.A!;",
    ),
    quiet(
      "a local named Number",
      "export const f = (Number: (x?: string) => 1) => Number(process.env.A);",
    ),
    quiet("a number with a default", "export const a = Number(process.env.A) || 80;"),
    quiet(
      "a cast that a fallback makes true",
      'export const a = (process.env.A as string) || "x";',
    ),
    quiet(
      "checks before and after",
      code`
        if (!process.env.A) process.exit(1);
        export const a = () => process.env.A!;
        export const port = process.env.PORT ? parseInt(process.env.PORT, 10) : 80;
        if (Number.isNaN(port)) throw new Error("PORT");
        const level = process.env.LEVEL ?? "info";
        if (!["info", "debug"].includes(level)) throw new Error("LEVEL");
        export const chosen = level as Level;
      `,
    ),
    quiet(
      "a loop over the required names",
      'for (const key of ["A"]) if (!process.env[key]) throw new Error(key);\nexport const a = process.env.A!;',
    ),
    quiet(
      "values on their way to a validator",
      "export const env = parseEnv({ HOST: process.env.HOST!, PORT: Number(process.env.PORT) });",
    ),
    quiet(
      "writes, and the whole passed on",
      'process.env.A = "1"; delete process.env.B; console.log({ ...process.env });',
      { files: withConfig },
    ),
    quiet(
      "a cast of the whole that promises nothing",
      "export const env = process.env as { A?: string };",
    ),
    quiet("another config file", "export const a = process.env.A;", {
      files: withConfig,
      filename: "config/db.ts",
    }),
    quiet("a tool's config is not the project's", "export const a = process.env.A;", {
      files: { ...platform, "vite.config.ts": "export default process.env.B;" },
    }),
    quiet("a test", "export const a = process.env.A!;", { filename: "a.test.ts" }),
  ],
  invalid: [
    suggests(
      "! becomes a check",
      "/** The key. */\nexport const key = process.env.KEY!;\n",
      "nonNull",
      [
        "addCheck",
        'if (!process.env.KEY) throw new Error("KEY is not set");\n/** The key. */\nexport const key = process.env.KEY;\n',
      ],
    ),
    suggests(
      "so does as string",
      "export function f(): string {\n  return process.env['KEY'] as string\n}\n",
      "cast",
      [
        "addCheck",
        "export function f(): string {\n  if (!process.env['KEY']) throw new Error('KEY is not set')\n  return process.env['KEY']\n}\n",
      ],
    ),
    suggests(
      "a default does not make text a number",
      "export const port = Number(process.env.PORT ?? 80);\n",
      "number",
      [
        "addCheck",
        'export const port = Number(process.env.PORT ?? 80);\nif (Number.isNaN(port)) throw new Error("PORT is not a number");\n',
      ],
    ),
    reported(
      "every way to the environment",
      code`
        import node, { env as imported } from "node:process";
        const alias = globalThis.process.env;
        const { D } = process.env;
        export const all = () => [node.env.A!, imported.B!, alias.C!, D!, import.meta.env.E as string];
      `,
      ["nonNull", "nonNull", "nonNull", "nonNull", "cast"],
    ),
    reported(
      "conversions and casts",
      'export const all = () => [+process.env.A!, Number.parseFloat(process.env.B!), Number(process.env.C) ?? 1, (process.env.D ?? "info") as Level];',
      ["number", "number", "number", "cast"],
    ),
    reported(
      "being set is not being valid",
      "export const f = () => process.env.A && (process.env.A as Level);",
      ["cast"],
    ),
    reported(
      "a test in another function",
      "export const has = () => !!process.env.A;\nexport const get = () => process.env.A!;",
      ["nonNull"],
    ),
    reported(
      "a cast of the whole",
      "export const env = process.env as unknown as { PORT: number };",
      ["wholeCast"],
    ),
    suggests(
      "points to the validated config",
      "export const port = Number(process.env.PORT);\n",
      "number",
      ["useConfig", 'import { env } from "./env";\n\nexport const port = env.PORT;\n'],
      { files: withConfig },
    ),
    suggests(
      "finds a value under another name",
      'import { config as c } from "./config";\nexport const a = [c, process.env.DB_URL];\n',
      "outside",
      ["useConfig", 'import { config as c } from "./config";\nexport const a = [c, c.db.url];\n'],
      {
        files: {
          ...platform,
          "config.ts": 'export const config = { db: { url: process.env.DB_URL ?? "" } };',
        },
      },
    ),
    {
      ...quiet("no rewrite where the types differ", "export const port = process.env.PORT;", {
        files: withConfig,
      }),
      errors: [
        {
          messageId: "outside",
          data: { name: "PORT", advice: 'Use `env.PORT` from "./env".' },
        },
      ],
    },
    reported("strict, with no config module yet", "export const a = process.env.A;", ["outside"], {
      options: [{ requireConfigModule: true }],
    }),
    reported("configFiles replaces the guess", "export const a = process.env.A;", ["outside"], {
      filename: "config.ts",
      options: [{ configFiles: ["src/boot"] }],
    }),
  ],
});
