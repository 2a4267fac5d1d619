import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { preferSchemaType } from "../rule.ts";

const zod = 'import { z } from "zod";\n';
const schema = "export const UserSchema = z.object({ id: z.number(), name: z.string() });\n";
const written = "export interface User { id: number; name: string }\n";
const derived = "export type User = z.infer<typeof UserSchema>;\n";

const fixes = (name, before, after, more = {}) => ({
  name,
  code: before,
  output: after,
  errors: [{ messageId: "copy" }],
  ...more,
});
const suggests = (name, before, output, more = {}) => ({
  name,
  code: before,
  errors: [{ messageId: "copy", suggestions: output ? [{ messageId: "derive", output }] : [] }],
  ...more,
});
/** The type is in use, so that nothing but an identical type can take its place. */
const differs = (name, messageId, text, differences, more = {}) => ({
  name,
  code: `${zod}${text}\nexport declare const user: User;`,
  errors: [{ messageId, data: { type: "User", schema: "UserSchema", differences } }],
  ...more,
});

ruleSuite(preferSchemaType, {
  valid: [
    [
      "a date that another file's schema has as text",
      "export interface Slot { start: Date; minutes: number }",
      {},
      {
        "wire.ts": `${zod}export const slotSchema = z.object({ start: z.string(), minutes: z.number() });`,
      },
    ],
    [
      "a field that the schema leaves undescribed",
      code`
        export const JobSchema = z.object({ name: z.string(), plugin: z.object({}).optional() });
        export interface Job { name: string; plugin?: { path?: string } | undefined }
      `,
    ],
    ["a derived type", schema + derived],
    [
      "a type that builds on the derived one",
      `${schema}type User = z.infer<typeof UserSchema> & { x: 1 };`,
    ],
    ["other data under a like name", `${schema}interface User { id: number; a: 1; b: 2; c: 3 }`],
    ["a merged interface", `${schema}${written}export interface User { id: number }`],
    ["a generic type", `${schema}interface User<T = string> { id: number; name: T }`],
    ["a type with methods", `${schema}interface User { id: number; name: string; greet(): void }`],
    [
      "a look-alike of a schema",
      `declare const UserSchema: { parse(x: unknown): User };\n${written}`,
    ],
    [
      "recursion through an annotation",
      "interface Tree { kids: Tree[] }\nconst TreeSchema: z.ZodType<Tree> = z.object({ kids: z.lazy(() => TreeSchema.array()) });",
    ],
    [
      "a schema that mentions the type by way of a function",
      `${written}const isAdmin = (user: User) => user.id === 0;\n${schema.replace(");", ").refine(isAdmin);")}`,
    ],
    [
      "a schema that satisfies the type",
      written + schema.replace(");", ") satisfies z.ZodType<User>;"),
    ],
    [
      "two that the compiler compares",
      `${schema}${written}declare function same<A extends B, B>(): void;\nsame<User, z.infer<typeof UserSchema>>();`,
    ],
    [
      "a schema that leaves a field unchecked",
      "const UserSchema = z.object({ id: z.number(), meta: z.any() });\ninterface User { id: number; meta: Date }",
    ],
    ["a branded field", `${schema}interface User { id: number & { brand: 1 }; name: string }`],
    [
      "two equal fields under unrelated names",
      `${schema}interface Tag { id: number; name: string }`,
    ],
    ["no null checks", schema + written, { strict: false }],
    [
      "isolatedDeclarations, where the schema would need an annotation",
      `${schema.replace("export ", "")}${written}UserSchema.parse(1);`,
      { declaration: true, isolatedDeclarations: true },
    ],
    [
      "an interface that another file augments",
      schema + written,
      {},
      { "more.ts": 'import "./case";\ndeclare module "./case" { interface User { id: number } }' },
    ],
  ].map(([name, text, compilerOptions, files]) => ({
    name,
    code: zod + text,
    compilerOptions,
    files,
  })),
  invalid: [
    {
      name: "nested, optional, extended and implemented",
      code: code`
        import { z } from "zod";
        /** Who may do what. */
        export type Role = "admin" | "guest";
        export interface IUser {
          role: Role;
          born: Date | null;
          tags?: { name: string }[];
          pet: { kind: "cat"; lives: number } | { kind: "dog" };
        }
        export const Role = z.enum(["guest", "admin"]);
        const userSchema = z.object({
          role: Role,
          born: z.date().nullable(),
          tags: z.object({ name: z.string() }).array().optional(),
          pet: z.union([z.object({ kind: z.literal("dog") }), z.object({ kind: z.literal("cat"), lives: z.number() })]),
        });
        export interface Admin extends IUser { level: number }
        export declare class Row implements IUser { role: Role; born: null; pet: { kind: "dog" } }
        userSchema.parse(1);
      `,
      get output() {
        return this.code
          .replace('"admin" | "guest"', "z.infer<typeof Role>")
          .replace(/interface IUser[^]*?\n\}/, "type IUser = z.infer<typeof userSchema>;");
      },
      errors: [{ messageId: "copy" }, { messageId: "copy" }],
    },
    fixes(
      "Zod 3 under another name, beside Zod 4",
      `${zod}import * as old from "zod/v3";\nexport { z };\n${schema.replaceAll("z.", "old.")}${written}`,
      `${zod}import * as old from "zod/v3";\nexport { z };\n${(schema + derived).replaceAll("z.", "old.")}`,
    ),
    fixes(
      "named imports from Valibot, with no semicolons",
      "import { object, string } from 'valibot'\nexport const User = object({ name: string() })\nexport type User = { name: string }\n",
      "import { type InferOutput, object, string } from 'valibot'\nexport const User = object({ name: string() })\nexport type User = InferOutput<typeof User>\n",
    ),
    fixes(
      "the type before defaults",
      `${zod}export const jobSchema = z.object({ id: z.string(), tries: z.number().default(3) });\nexport interface JobInput { id: string; tries?: number }\n`,
      `${zod}export const jobSchema = z.object({ id: z.string(), tries: z.number().default(3) });\nexport type JobInput = z.input<typeof jobSchema>;\n`,
    ),
    fixes(
      "readonly fields stay so",
      `${zod}${schema}export interface User { readonly id: number; readonly name: string }\n`,
      `${zod}${schema}export type User = Readonly<z.infer<typeof UserSchema>>;\n`,
    ),
    suggests(
      "comments move to the schema",
      code`
        import { z } from "zod";
        export const UserSchema = z.object({
          id: z.number(),
          name: z.string(),
        });
        export interface User {
          /**
           * Never reused.
           */
          id: number;
          name: string; // As typed.
        }
      `,
      code`
        import { z } from "zod";
        export const UserSchema = z.object({
          /**
           * Never reused.
           */
          id: z.number(),
          name: z.string(), // As typed.
        });
        export type User = z.infer<typeof UserSchema>;
      `,
    ),
    suggests(
      "a comment with no place to go",
      zod + schema + written.replace("id:", "/* pk */ id:"),
    ),
    suggests("a default export", zod + schema + written.replace("export", "export default")),
    suggests(
      "a name that would be left unused",
      `${zod}${schema}type Id = number;\n${written.replace("number", "Id")}`,
      undefined,
      { compilerOptions: { noUnusedLocals: true } },
    ),
    suggests(
      "a schema in another file",
      written,
      `import type { z } from "zod";\n\nimport type { UserSchema } from "./schemas";\n\n${derived}`,
      { files: { "schemas.ts": zod + schema } },
    ),
    suggests(
      "unrelated names over the same three fields",
      `${zod}export const form = z.object({ a: z.string(), b: z.string(), c: z.null() });\nexport type Row = { a: string; b: string; c: null };`,
      `${zod}export const form = z.object({ a: z.string(), b: z.string(), c: z.null() });\nexport type Row = z.infer<typeof form>;`,
    ),
    differs(
      "names each field that drifted",
      "drifted",
      code`
        const UserSchema = z.object({
          id: z.number(), mail: z.string().optional(), role: z.enum(["a", "b"]),
          homes: z.object({ zip: z.string().nullable() }).array(), age: z.number(),
        });
        interface User { id: string; mail: string; role: "a" | "c"; homes: { zip: string }[]; nick: string }
      `,
      '`id` is `string` in the type but `number` in the schema; `mail` is optional only in the schema; `role` can be `"c"` only in the type, and `"b"` only in the schema; `homes[].zip` can be `null` only in the schema; `nick` is missing from the schema; `age` is missing from the type',
    ),
    differs(
      "an optional field that `satisfies` lets the schema leave out",
      "drifted",
      `interface User { id: number; name: string; nick?: string }\n${schema.replace(");", ") satisfies z.ZodType<User>;")}`,
      "`nick` is missing from the schema",
    ),
    differs(
      "exactOptionalPropertyTypes",
      "nearCopy",
      "const UserSchema = z.object({ id: z.number().optional() });\ninterface User { id?: number }",
      "`id` takes an explicit `undefined` only in the schema",
      { compilerOptions: { exactOptionalPropertyTypes: true } },
    ),
    differs(
      "a readonly schema",
      "nearCopy",
      "const UserSchema = z.object({ id: z.number() }).readonly();\ninterface User { id: number }",
      "`id` is readonly only in the schema",
    ),
    {
      name: "a drifted type that nothing uses yet",
      code: zod + schema + written.replace("number", "string"),
      errors: [
        {
          messageId: "drifted",
          suggestions: [{ messageId: "derive", output: zod + schema + derived }],
        },
      ],
    },
    fixes(
      "ArkType",
      'import { type } from "arktype";\nexport const user = type({ name: "string" });\nexport interface User { name: string }\n',
      'import { type } from "arktype";\nexport const user = type({ name: "string" });\nexport type User = typeof user.infer;\n',
    ),
  ],
});
