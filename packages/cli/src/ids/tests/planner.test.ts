import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { compilerErrorsIn, typerung } from "../../../tests/in-process.ts";

const soft = (kind) => `type ${kind} = string & { readonly __brand?: "${kind}" };\n`;
const strict = { noUnusedLocals: true, declaration: true, verbatimModuleSyntax: true };

/** Fixes a project, which must then compile and need no second run. */
async function fixed(files, { args = [], options = strict } = {}) {
  const box = projectSandbox(files, options);
  const run = () => typerung(box, "fix", "--only", "no-unbranded-id", ...args);
  const { output, status } = await run();
  const after = box.files();
  expect(compilerErrorsIn(box)).toEqual([]);
  await run();
  expect(box.files()).toEqual(after);
  return { after, output, status };
}

it("brands parameters, properties, variables and results, and declares each kind once", async () => {
  const { after, output, status } = await fixed(
    {
      "src/users.ts": code`
        export interface User { id: string; }
        export interface Tag { id: string; }
        export function currentUserId(user: User): string { return user.id; }
      `,
      "src/shop/orders.ts": code`
        import { currentUserId } from "../users.js";

        const load = (id: string): string => id;
        export function getOrder(ownerId: string, orderId: string): string {
          const userId: string = currentUserId({ id: ownerId });
          return userId + load(orderId);
        }
      `,
    },
    { options: { ...strict, module: "nodenext", moduleResolution: "nodenext" } },
  );
  expect(after["src/brands.ts"]).toBe(`export ${soft("OrderId")}export ${soft("UserId")}`);
  expect(after["src/users.ts"]).toBe(code`
    import type { UserId } from "./brands.js";

    export interface User { id: UserId; }
    export interface Tag { id: string; }
    export function currentUserId(user: User): UserId { return user.id; }
  `);
  expect(after["src/shop/orders.ts"]).toBe(code`
    import { currentUserId } from "../users.js";
    import type { OrderId, UserId } from "../brands.js";

    const load = (id: OrderId): string => id;
    export function getOrder(ownerId: UserId, orderId: OrderId): string {
      const userId: UserId = currentUserId({ id: ownerId });
      return userId + load(orderId);
    }
  `);
  expect(output).toContain(
    "2 kinds of ID:\n  UserId: 4 declarations, including ownerId\n  OrderId: 2 declarations\n",
  );
  expect(status).toBe(0);
});

it("folds local aliases into the module that --brands-module names, through the project's alias", async () => {
  const { after } = await fixed(
    {
      "src/lib/log.ts": "export const log = (text: string): string => text;\n",
      "src/app/a.ts": `${soft("UserId")}${soft("OrderId")}\nexport declare function a(userId: UserId, orderId: OrderId): void;\n`,
      "src/app/b.ts": `import { log } from "@/lib/log";\n\n${soft("UserId")}\nexport const b = (userId: UserId): string => log(userId);\n`,
    },
    {
      args: ["--brands-module", "src/lib/ids.ts"],
      options: { ...strict, paths: { "@/*": ["./src/*"] } },
    },
  );
  expect(after["src/lib/ids.ts"]).toBe(`export ${soft("OrderId")}export ${soft("UserId")}`);
  expect(after["src/app/a.ts"]).toBe(
    'import type { OrderId, UserId } from "@/lib/ids";\n\nexport declare function a(userId: UserId, orderId: OrderId): void;\n',
  );
  expect(after["src/app/b.ts"]).toBe(
    'import { log } from "@/lib/log";\nimport type { UserId } from "@/lib/ids";\n\nexport const b = (userId: UserId): string => log(userId);\n',
  );
});

it("renames no import where a file has the brand's name for something else", async () => {
  const { after } = await fixed({
    "src/a.ts": "export declare function a(socketId: string): void;\n",
    "src/b.ts": "export class SocketId {}\nexport declare function b(socketId: string): void;\n",
  });
  expect(after["src/a.ts"]).toContain('import type { SocketId } from "./brands";');
  expect(after["src/b.ts"]).toMatch(/^type BrandedSocketId = [^]*b\(socketId: BrandedSocketId\)/);
});

it("adds to a module of brands, and leaves alone a brands.ts about something else", async () => {
  const use = {
    "src/a.ts": "export declare function a(orderId: string): void;\n",
    "src/brands.ts": 'export const brands = ["Acme"];\n',
  };
  const { after } = await fixed(use);
  expect(after["src/brands.ts"]).toBe(use["src/brands.ts"]);
  expect(after["src/branded-ids.ts"]).toBe(`export ${soft("OrderId")}`);
  const second = await fixed({ ...use, "src/kinds.ts": `export ${soft("UserId")}`.trim() });
  expect(second.after["src/kinds.ts"]).toBe(`export ${soft("UserId")}export ${soft("OrderId")}`);
});

it("brands the property or the alias that a parameter borrows its type from", async () => {
  const { after, status } = await fixed({
    "src/db.ts": "export interface Row { id: string }\nexport type ShopId = string;\n",
    "src/a.ts":
      'import type { Row, ShopId } from "./db";\nexport declare function a(userId: Row["id"], shopId: ShopId): void;\n',
    "src/b.ts": "export declare function b(shopId: string): void;\n",
  });
  expect(after["src/db.ts"]).toContain(
    `export interface Row { id: UserId }\nexport ${soft("ShopId")}`,
  );
  expect(after["src/b.ts"]).toBe(
    'import type { ShopId } from "./db";\n\nexport declare function b(shopId: ShopId): void;\n',
  );
  expect(status).toBe(0);
});

it("shows where two kinds meet, and brands neither", async () => {
  const files = {
    "src/orders.ts": "export declare function getOrder(userId: string, orderId: string): void;\n",
    "src/page.ts":
      'import { getOrder } from "./orders";\nexport const show = (userId: string, orderId: string): void => getOrder(orderId, userId);\n',
  };
  const { after, output, status } = await fixed(files);
  expect(after).toMatchObject(files);
  expect(output.match(/^ {2}src\/page.ts:2 `\w+` \(.*/gm)).toEqual([
    "  src/page.ts:2 `orderId` (OrderId) goes to `userId` (UserId)",
    "  src/page.ts:2 `userId` (UserId) goes to `orderId` (OrderId)",
  ]);
  expect(status).toBe(1);
});

it("tries what the rule cannot prove, and leaves no import for what the compiler rejects", async () => {
  const { after, output } = await fixed({
    "src/a.ts": code`
      declare function self(name: "me"): void;
      export function a(userId: string, orderId: string, shopId: string): unknown {
        if (userId === "me") self(userId);
        return shopId === "main" ? [shopId] : orderId;
      }
    `,
  });
  expect(after["src/a.ts"]).toMatch(
    /^import type \{ OrderId, ShopId \} from "\.\/brands";\n\ndeclare/,
  );
  expect(after["src/a.ts"]).toContain("a(userId: string, orderId: OrderId, shopId: ShopId)");
  expect(after["src/brands.ts"]).not.toContain("UserId");
  expect(output).toContain("Dropped branding `userId` of `a` in src/a.ts as UserId");
});

it("carries a hard brand down a chain of files, and honours a disabling comment", async () => {
  const { after } = await fixed({
    "src/types.ts": 'export type UserId = string & { __brand: "user" };\n',
    "src/a.ts":
      'import { b } from "./b";\nimport type { UserId } from "./types";\nexport const a = (userId: UserId): void => b(userId);\n',
    "src/b.ts": 'import { c } from "./c";\nexport const b = (userId: string): void => c(userId);\n',
    "src/c.ts":
      "export declare function c(userId: string): void;\n// eslint-disable-next-line typerung/no-unbranded-id\nexport declare function d(shopId: string): void;\n",
  });
  expect(after["src/c.ts"]).toContain("c(userId: UserId)");
  expect(after["src/c.ts"]).toContain("d(shopId: string)");
  expect(after["src/brands.ts"]).toBeUndefined();
});

it("refuses a brands module that is no TypeScript file", async () => {
  const box = projectSandbox({ "src/a.ts": "export declare function a(userId: string): void;\n" });
  const { status, output } = await typerung(box, "fix", "--brands-module", "brands.json");
  expect(output).toContain('--brands-module is "brands.json"');
  expect(status).toBe(2);
});

const HEADING = "Two kinds of ID meet here";

it("lists two arguments in each other's place as a likely mix-up", async () => {
  const { output } = await fixed({
    "src/seats.ts": code`
      export const seat = (roomId: string, guestId: string): string => roomId + guestId;
      export const move = (roomId: string, guestId: string): string => seat(guestId, roomId);
    `,
  });
  expect(output).toContain(HEADING);
  expect(output).toContain("src/seats.ts:2 `guestId` (GuestId) goes to `roomId` (RoomId)");
});

it("does not list a meeting that may be two names for one thing", async () => {
  const { output } = await fixed({
    "src/jobs.ts": code`
      export const run = (jobId: string): number => jobId.length;
      export const start = (taskId: string): number => run(taskId);
    `,
  });
  expect(output).toContain("goes to `jobId`");
  expect(output).not.toContain(HEADING);
});

it.each([
  ["lists", "export interface Room { floor: number }\nexport interface Guest { name: string }\n"],
  ["does not list", "export interface Guest { name: string }\n"],
])("%s one ID in another's place, by whether both things exist", async (verdict, things) => {
  const { output } = await fixed({
    "src/things.ts": things,
    "src/seats.ts": code`
      export const seat = (roomId: string, guestId: string): string => roomId + guestId;
      export const move = (roomId: string, guestId: string): string => roomId + seat(guestId, guestId);
    `,
  });
  expect(output.includes(HEADING)).toBe(verdict === "lists");
});
