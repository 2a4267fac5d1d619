import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noUnvalidatedInput } from "../rule.ts";

const world = {
  "world.d.ts": "declare const text: string;\ndeclare const reply: { json(): Promise<any> };",
};
const zod = 'import { z } from "zod";\n';
const user =
  "export const userSchema = z.object({ id: z.number() });\nexport type User = z.infer<typeof userSchema>;\n";

const offers =
  (suggestionId) =>
  (name, text, output, more = {}) => ({
    name,
    code: text,
    files: world,
    errors: [
      {
        messageId: suggestionId === "useSchema" ? "schemaUnused" : "unvalidated",
        suggestions: output ? [{ messageId: suggestionId, output }] : [],
      },
    ],
    ...more,
  });
const uses = offers("useSchema");
const writes = offers("writeSchema");

ruleSuite(noUnvalidatedInput, {
  valid: [
    {
      name: "data that has been through Zod",
      files: world,
      code: `${zod}${user}const a: User = userSchema.parse(JSON.parse(text));\nconst b = await reply.json();\nif (userSchema.safeParse(b).success) console.log(b as User);`,
    },
  ],
  invalid: [
    uses(
      "a cast becomes an annotation",
      `${zod}${user}export let a = JSON.parse(text) as unknown as User[] | null;`,
      `${zod}${user}export let a: User[] | null = userSchema.array().nullable().parse(JSON.parse(text));`,
    ),
    uses(
      "a promise, with the schema in another file",
      'import type { User } from "./user";\nexport const get = (): Promise<User> => reply.json();',
      'import type { User } from "./user";\nimport { userSchema } from "./user";\nexport const get = (): Promise<User> => reply.json().then((data) => userSchema.parse(data));',
      { files: { ...world, "user.ts": zod + user } },
    ),
    uses(
      "a schema that a local name hides",
      `${zod}${user}export const f = (userSchema: string): User => JSON.parse(userSchema);`,
    ),
    uses(
      "Valibot, keeping the only use of a type",
      'import { number, object } from "valibot";\nconst Point = object({ x: number() });\ninterface Point { x: number }\ntype P = Point;\nconsole.log(JSON.parse(text) as P);',
      'import { parse, number, object } from "valibot";\nconst Point = object({ x: number() });\ninterface Point { x: number }\ntype P = Point;\nconsole.log(parse(Point, JSON.parse(text)) satisfies P);',
    ),
    uses(
      "ArkType",
      'import { type } from "arktype";\nconst point = type({ x: "number" });\nexport const a: typeof point.infer = JSON.parse(text);',
      'import { type } from "arktype";\nconst point = type({ x: "number" });\nexport const a: typeof point.infer = point.assert(JSON.parse(text));',
    ),
    offers("writeSchemaWithZod")(
      "writes a schema, and says that it needs Zod",
      code`
        export enum Tier { Free, Paid }
        export interface Order {
          id: string & { readonly __brand?: "OrderId" };
          state: "open" | "it's done";
          tier: Tier;
          "made-at": Date;
          note?: string | null;
          lines: readonly { size: [number, boolean]; extra: unknown }[];
          counts: Record<string, number | false>;
        }
        /** Loads it. */
        export async function load(): Promise<Order> {
          return (await reply.json()) as Order;
        }
      `,
      code`
        import { z } from "zod";

        export enum Tier { Free, Paid }
        export interface Order {
          id: string & { readonly __brand?: "OrderId" };
          state: "open" | "it's done";
          tier: Tier;
          "made-at": Date;
          note?: string | null;
          lines: readonly { size: [number, boolean]; extra: unknown }[];
          counts: Record<string, number | false>;
        }
        const orderSchema = z.object({
          id: z.string(),
          state: z.enum(["open", "it's done"]),
          tier: z.enum(Tier),
          "made-at": z.coerce.date(),
          note: z.string().nullable().optional(),
          lines: z.array(z.object({
            size: z.tuple([z.number(), z.boolean()]),
            extra: z.unknown(),
          })),
          counts: z.record(z.string(), z.union([z.number(), z.literal(false)])),
        });

        /** Loads it. */
        export async function load(): Promise<Order> {
          return orderSchema.parse(await reply.json());
        }
      `,
    ),
    writes(
      "a recursive type, under exactOptionalPropertyTypes",
      `${zod}interface Tree { name?: string; kids: Tree[] }\nexport const a: Tree = JSON.parse(text);`,
      `${zod}interface Tree { name?: string; kids: Tree[] }\nconst treeSchema: z.ZodType<Tree> = z.object({\n  name: z.string().exactOptional(),\n  kids: z.array(z.lazy(() => treeSchema)),\n});\n\nexport const a: Tree = treeSchema.parse(JSON.parse(text));`,
      { compilerOptions: { exactOptionalPropertyTypes: true } },
    ),
    writes(
      "a short schema goes inline, in the file's own Zod, and a list of emails is no match",
      'import * as v3 from "zod/v3";\nconst emails = v3.string().email().array();\nconst { ids } = JSON.parse(text);\nexport const a: { ids: string[] } = { ids };',
      'import * as v3 from "zod/v3";\nconst emails = v3.string().email().array();\nconst { ids } = JSON.parse(text);\nexport const a: { ids: string[] } = { ids: v3.array(v3.string()).parse(ids) };',
    ),
  ],
});
