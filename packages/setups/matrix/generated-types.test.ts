import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { Installation } from "../src/installation.ts";
import { documented } from "../src/projects.ts";

const SCHEMA = code`
  generator old {
    provider = "prisma-client-js"
  }
  generator current {
    provider = "prisma-client"
    output   = "src/db"
  }
  datasource db {
    provider = "postgresql"
  }
  model Member {
    id    String @id
    posts Post[]
  }
  model Blog {
    id    String @id
    posts Post[]
  }
  model Post {
    id          String @id
    checkedById String
    checker     Member @relation(fields: [checkedById], references: [id])
    homeId      String
    home        Blog   @relation(fields: [homeId], references: [id])
  }
`;

const usesClient = (from) => code`
  import type { PrismaClient } from "${from}";

  declare const db: PrismaClient;
  declare function follow(memberId: string, blogId: string): void;

  export async function copy(homeId: string, checkedById: string) {
    const [row] = await db.post.findMany({ where: { homeId, checkedById } });
    if (!row) return;
    follow(row.checkedById, row.homeId);
    follow(row.homeId, row.checkedById);
    const [a, b] = [await db.member.findFirstOrThrow(), await db.blog.findFirstOrThrow()];
    await db.post.create({ data: { id: "p", checkedById: a.id, homeId: b.id } });
    await db.post.create({ data: { id: "p", checkedById: b.id, homeId: a.id } });
  }
`;

const TEXT = { type: "string" };
const to = (name) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties) => ({ type: "object", properties, required: Object.keys(properties) });
const OPEN_API = {
  openapi: "3.1.0",
  info: { title: "Blogs", version: "1" },
  components: {
    schemas: {
      Member: object({ id: TEXT }),
      Blog: object({ id: TEXT }),
      Post: object({ writerId: TEXT, writer: to("Member"), homeId: TEXT, home: to("Blog") }),
    },
  },
};

const USES_API = code`
  import type { components } from "./api.js";

  declare function follow(memberId: string, blogId: string): void;

  export function check(post: components["schemas"]["Post"], homeId: string) {
    if (post.homeId === homeId) follow(post.homeId, post.writerId);
  }
`;

/** `prisma generate` needs no engine. These keep it from fetching one, and from reporting its use. */
const OFFLINE = {
  CHECKPOINT_DISABLE: "1",
  PRISMA_ENGINES_MIRROR: "http://127.0.0.1:9",
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};

it("takes kinds of ID from Prisma's clients and from OpenAPI types, and leaves those as they are", () => {
  const box = projectSandbox(
    {
      ".npmrc": "legacy-peer-deps=true\nignore-scripts=true\n",
      "eslint.config.mjs": documented("plugin.md", "// or "),
      "schema.prisma": SCHEMA,
      "api.json": OPEN_API,
      "src/old.ts": usesClient("@prisma/client"),
      "src/current.ts": usesClient("./db/client.js"),
      "src/rest.ts": USES_API,
    },
    {
      lib: ["esnext", "dom"],
      skipLibCheck: true,
      types: ["node"],
      allowImportingTsExtensions: true,
    },
  );
  const project = new Installation(box, { node: "24", manager: "npm" }).install(
    ...["typerung", "eslint@10.17.0", "typescript@5.9.3", "@types/node@20"],
    ...["prisma@7.10.1", "@prisma/client@7.10.1", "openapi-typescript@7"],
  );
  const generate = box.run("npx", ["prisma", "generate"], { env: OFFLINE });
  expect(generate.status, generate.output).toBe(0);
  project.expect(0, "openapi-typescript", "api.json", "-o", "src/api.ts");
  const generated = () => ["src/api.ts", "src/db/models/Post.ts"].map((path) => box.read(path));
  const before = generated();

  const swaps = project
    .lint("src/old.ts", "src/current.ts", "src/rest.ts")
    .filter(({ rule }) => rule === "typerung/no-swapped-ids");
  expect(swaps.map(({ file, line }) => `${file}:${line}`).sort()).toEqual([
    "src/current.ts:10",
    "src/current.ts:13",
    "src/old.ts:10",
    "src/old.ts:13",
    "src/rest.ts:6",
  ]);

  project.run("typerung", "fix", "--only", "no-unbranded-id");
  project.expect(0, "tsc");
  for (const path of ["src/old.ts", "src/current.ts"])
    expect(box.read(path)).toContain("copy(homeId: BlogId, checkedById: MemberId)");
  expect(box.read("src/rest.ts")).toContain("homeId: BlogId");
  expect(generated()).toEqual(before);
});
