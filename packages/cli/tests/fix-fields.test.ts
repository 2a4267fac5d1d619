import { execFileSync } from "node:child_process";
import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { compilerErrorsIn, typerung } from "./in-process.ts";

const OPTIONS = {
  noEmit: false,
  outDir: "out",
  rootDir: "src",
  skipLibCheck: true,
  module: "nodenext",
  moduleResolution: "nodenext",
  target: "es2022",
  lib: ["es2023", "dom"],
};

function project(packages, files, options = {}) {
  const box = projectSandbox(files, { ...OPTIONS, ...options });
  for (const name of packages) box.link(name, `packages/contract/node_modules/${name}`);
  return box;
}

/** What `src/main.ts` prints, once `tsc` has built it. */
function outputOf(box) {
  const config = ts.getParsedCommandLineOfConfigFile(box.path("tsconfig.json"), undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic() {},
  });
  ts.createProgram(config.fileNames, config.options).emit();
  return execFileSync(process.execPath, ["out/main.js"], { cwd: box.root, encoding: "utf8" });
}

/** Fixes a project, and checks that it still compiles and prints the same, and that a swap no longer compiles. */
async function expectBranded(box, [path, call, swapped]) {
  const before = outputOf(box);
  await typerung(box, "fix", "--only", "no-unbranded-id");
  expect(compilerErrorsIn(box)).toEqual([]);
  expect(outputOf(box)).toBe(before);
  const fixed = box.read(path);
  expect(fixed).toContain(call);
  box.write({ [path]: fixed.replace(call, swapped) });
  expect(compilerErrorsIn(box)).toEqual([expect.stringContaining("TS2345")]);
  box.write({ [path]: fixed });
  return before;
}

const GREET = "const greet = (shopId: string, clerkId: string): string => `${clerkId}@${shopId}`;";
const SWAP = ["src/main.ts", "greet(row.shopId, row.clerkId)", "greet(row.clerkId, row.shopId)"];

describe("typerung fix brands IDs where they are born", () => {
  it("in Drizzle's columns, with the same SQL and rows", async () => {
    const box = project(["drizzle-orm", "@electric-sql/pglite"], {
      "src/schema.ts": code`
        import { pgTable, serial, text } from "drizzle-orm/pg-core";
        export const coffeeShops = pgTable("shops", { id: text("id").primaryKey() });
        export const users = pgTable("users", { id: text("id").primaryKey() });
        export const shifts = pgTable("shifts", {
          id: serial("id").primaryKey(),
          shopId: text("shop_id").notNull().references(() => coffeeShops.id),
          hiredBy: text("hired_by").notNull().references(() => users.id),
          clerkId: text("clerk_id").notNull(),
        });
      `,
      "src/main.ts": code`
        import { PGlite } from "@electric-sql/pglite";
        import { drizzle } from "drizzle-orm/pglite";
        import { shifts } from "./schema.js";
        ${GREET}
        const client = new PGlite();
        await client.exec("create table shifts (id serial, shop_id text, hired_by text, clerk_id text)");
        const db = drizzle(client, { logger: true });
        await db.insert(shifts).values({ shopId: "s", hiredBy: "u", clerkId: "c" });
        for (const row of await db.select().from(shifts)) console.log(greet(row.shopId, row.clerkId));
        await client.close();
      `,
    });
    expect(await expectBranded(box, SWAP)).toMatch(/insert into "shifts"[^]*c@s/);
    const schema = box.read("src/schema.ts");
    expect(schema).toContain('pgTable("shops", { id: text("id").$type<ShopId>().primaryKey() })');
    expect(schema).toContain('text("hired_by").$type<UserId>()');
    expect(schema).toContain('serial("id").primaryKey()');
  });

  it.each([
    [
      "Zod 4",
      'import { z } from "zod";',
      "z.object({ shopId: z.string().min(2), clerkId: z.string(), tagIds: z.array(z.string()).optional(), seatId: z.coerce.number().nullish() })",
      "visit.safeParse(input)",
      "data",
    ],
    [
      "Zod 3",
      'import { z } from "zod/v3";',
      "z.object({ shopId: z.string().min(2), clerkId: z.string(), tagIds: z.string().array().optional() })",
      "visit.safeParse(input)",
      "data",
    ],
    [
      "Valibot",
      'import * as v from "valibot";',
      "v.object({ shopId: v.pipe(v.string(), v.minLength(2)), clerkId: v.string(), tagIds: v.optional(v.array(v.string())) })",
      "v.safeParse(visit, input)",
      "output",
    ],
  ])(
    "in the fields of %s, which parse and fail as before",
    async (_, imports, schema, parse, data) => {
      const box = project(["zod", "valibot"], {
        "src/main.ts": code`
        ${imports}
        const visit = ${schema};
        ${GREET}
        for (const input of [{ shopId: "ab", clerkId: "c", tagIds: ["t"] }, { shopId: "a", clerkId: 1 }]) {
          const result = ${parse};
          console.log(JSON.stringify(result));
          const row = result.success ? result.${data} : undefined;
          if (row) console.log(greet(row.shopId, row.clerkId));
        }
      `,
      });
      expect(await expectBranded(box, SWAP)).toContain("c@ab");
      const fixed = box.read("src/main.ts");
      expect(fixed).toMatch(/branded<TagId>\(\w\.string\(\)\)/);
      expect(fixed.match(/function branded/g)).toHaveLength(1);
      await typerung(box, "fix", "--only", "no-unbranded-id");
      expect(box.read("src/main.ts")).toBe(fixed);
    },
  );

  it("with a brand of its own for a table whose name ends in another's", async () => {
    const box = project(["drizzle-orm"], {
      "src/main.ts": code`
        import { pgTable, text } from "drizzle-orm/pg-core";
        export const shops = pgTable("shops", { id: text("id") });
        export const closedShops = pgTable("closed", { id: text("id") });
        export ${GREET}
      `,
    });
    await typerung(box, "fix", "--only", "no-unbranded-id");
    expect(box.read("src/main.ts").match(/\$type<ShopId>/g)).toHaveLength(1);
  });

  it("in Kysely's tables", async () => {
    const box = project(["kysely"], {
      "src/main.ts": code`
        import type { Generated, Selectable } from "kysely";
        interface ClerkTable { id: Generated<string>; shopId: string }
        ${GREET}
        const row: Selectable<ClerkTable> = { id: "c", shopId: "s" };
        console.log(greet(row.shopId, row.id));
      `,
    });
    await expectBranded(box, [
      "src/main.ts",
      "greet(row.shopId, row.id)",
      "greet(row.id, row.shopId)",
    ]);
    expect(box.read("src/main.ts")).toContain("{ id: Generated<ClerkId>; shopId: ShopId }");
  });

  it.each([";", ""])("in an alias of generated types that ends in %j", async (semicolon) => {
    const generated = code`
      // Code generated by a tool. DO NOT EDIT.
      import type { Generated } from "kysely";
      export interface Clerks { id: Generated<string>; shopId: string; formerShopId: string | null }
    `;
    const box = project(["kysely"], {
      "src/db.ts": generated,
      "src/main.ts": code`
        import type { Insertable, Selectable } from "kysely";
        import type { Clerks } from "./db.js";
        type Clerk = Selectable<Clerks>${semicolon}
        export type NewClerk = Insertable<Clerks>;
        ${GREET}
        const found: Selectable<Clerks> = { id: "c", shopId: "s", formerShopId: null };
        const row: Clerk = found;
        console.log(greet(row.shopId, row.id));
      `,
    });
    await expectBranded(box, [
      "src/main.ts",
      "greet(row.shopId, row.id)",
      "greet(row.id, row.shopId)",
    ]);
    const fixed = box.read("src/main.ts");
    expect(fixed.replace(/\s+/g, " ")).toContain(
      `type Clerk = Selectable<Clerks> & { id: ClerkId; shopId: ShopId;`,
    );
    expect(fixed).toContain(`}${semicolon}\nexport type NewClerk = Insertable<Clerks>;`);
    await typerung(box, "fix", "--only", "no-unbranded-id");
    expect([box.read("src/main.ts"), box.read("src/db.ts")]).toEqual([fixed, generated]);
  });

  it.each([
    [
      "a folder",
      "src/shops/[id]/page.ts",
      "export const page = ({ params }: { params: { id: string } }) => params.id;",
    ],
    [
      "a path",
      "src/routes.ts",
      'declare function get<Params>(path: string, handle: (params: Params) => void): void;\nget<{ id: string }>("/shops/:id/staff", console.log);',
    ],
  ])("in a route's parameter, by %s", async (_, path, text) => {
    const box = project([], { [path]: text, "src/main.ts": `export ${GREET}` });
    await typerung(box, "fix", "--only", "no-unbranded-id");
    expect(compilerErrorsIn(box)).toEqual([]);
    expect(box.read(path)).toContain("{ id: ShopId }");
  });

  const DECORATORS = {
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    strictPropertyInitialization: false,
  };
  const DECORATED = code`
    import "reflect-metadata";
    import { IsUUID, validateSync } from "class-validator";
    import { Column, getMetadataArgsStorage } from "typeorm";
    const Param: ParameterDecorator = () => {};
    class Visit {
      @IsUUID() shopId: string = "s";
      @Column() clerkId: string = "c";
      open(@Param id: string) { return greet(id, this.clerkId); }
    }
    ${GREET}
    const row = new Visit();
    console.log(greet(row.shopId, row.clerkId), validateSync(row).map(String));
    console.log(Reflect.getMetadata("design:type", row, "shopId"), getMetadataArgsStorage().columns);
    console.log(Reflect.getMetadata("design:paramtypes", row, "open"));
  `;
  const decorated = (files, options) =>
    project(
      ["class-validator", "reflect-metadata", "typeorm"],
      { "src/main.ts": DECORATED, ...files },
      { ...DECORATORS, ...options },
    );

  it("in decorated fields that tsc compiles, with the same metadata", async () => {
    const box = decorated();
    expect(await expectBranded(box, SWAP)).toContain("type: [Function: String]");
    expect(box.read("src/main.ts")).toContain(" id: ShopId)");
  });

  it.each([
    ["isolatedModules", {}, { isolatedModules: true }],
    ["SWC", { "package.json": { type: "module", devDependencies: { "@swc/core": "*" } } }, {}],
  ])("but in no decorated field under %s, and reports none", async (_, files, options) => {
    const box = decorated(files, options);
    const run = await typerung(box, "fix", "--only", "no-unbranded-id");
    expect(run.status).toBe(0);
    expect(box.read("src/main.ts")).toContain('@IsUUID() shopId: string = "s";');
  });
});

it("gives one entity's fields one brand, and a setting none", async () => {
  const box = project(["zod"], {
    "src/main.ts": code`
      import { z } from "zod";
      export const zAssetSchema = z.object({ id: z.string() });
      export const zPageSchema = z.object({ assetId: z.string(), coverAssetId: z.string() });
      export const env = z.object({ OAUTH_CLIENT_ID: z.string() });
    `,
  });
  await typerung(box, "fix", "--only", "no-unbranded-id");
  expect(box.read("src/main.ts").match(/\w+: branded<\w+>/g)).toEqual([
    "id: branded<AssetId>",
    "assetId: branded<AssetId>",
    "coverAssetId: branded<AssetId>",
  ]);
});
