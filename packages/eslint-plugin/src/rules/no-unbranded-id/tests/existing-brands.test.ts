import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noUnbrandedId } from "../rule.ts";

const soft = (kind) => `export type ${kind} = string & { readonly __brand?: "${kind}" };\n`;
const hard = 'export type UserId = string & { readonly __brand: "user" };\n';
const brands = { "brands.ts": `${soft("UserId")}${soft("OrderId")}export const version = 1;` };
const unbranded = { messageId: "unbranded" };
const ban = (type) => `export declare function ban(userId: ${type}): void;`;

ruleSuite(noUnbrandedId, {
  invalid: [
    {
      name: "a soft brand of another style, in scope",
      code: `type UserID = string & { __flavor?: "user" };\nexport type { UserID };\n${ban("string")}`,
      errors: [unbranded],
      output: `type UserID = string & { __flavor?: "user" };\nexport type { UserID };\n${ban("UserID")}`,
    },
    {
      name: "two exported brands end up in one import",
      files: brands,
      code: "export declare function f(userId: string, orderId: string): void;",
      errors: [unbranded, unbranded],
      output: [
        'import type { UserId } from "./brands";\n\nexport declare function f(userId: UserId, orderId: string): void;',
        'import type { UserId, OrderId } from "./brands";\n\nexport declare function f(userId: UserId, orderId: OrderId): void;',
      ],
    },
    {
      name: "an existing import",
      files: brands,
      code: `import { version } from "./brands.js";\nconsole.log(version);\n${ban("string")}`,
      errors: [unbranded],
      output: `import { version, type UserId } from "./brands.js";\nconsole.log(version);\n${ban("UserId")}`,
    },
    {
      name: "the brands module before any other",
      files: { ...brands, "lib/ids.ts": soft("UserId") },
      settings: { typerung: { brandsModule: "lib/ids.ts" } },
      code: ban("string"),
      errors: [unbranded],
      output: `import type { UserId } from "./lib/ids";\n\n${ban("UserId")}`,
    },
    ...["src/missing.ts", 7].map((brandsModule) => ({
      name: `a brands module of ${brandsModule}`,
      settings: { typerung: { brandsModule } },
      code: ban("string"),
      errors: [{ messageId: "badBrandsModule" }, unbranded],
    })),
    {
      name: "a hard brand that every caller passes",
      files: {
        "brands.ts": hard,
        "caller.ts": code`
          import type { UserId } from "./brands";
          import { ban } from "./case";
          export const report = (userId: UserId): void => ban(userId);
        `,
      },
      code: ban("string"),
      errors: [unbranded],
      output: `import type { UserId } from "./brands";\n\n${ban("UserId")}`,
    },
    ...[
      ['ban("u1");', "a literal"],
      ['["u1"].forEach(ban);', "a callback"],
      ['ban.call(null, "u1");', "an indirect call"],
      ["export const f: (text: string) => void = ban;", "an assignment"],
    ].map(([use, name]) => ({
      name: `a hard brand that ${name} would break`,
      code: `${hard}${ban("string")}\n${use}`,
      errors: [{ messageId: "hardBrand" }],
    })),
    {
      name: "a hard brand on a library's public function, whose callers are unseen",
      files: { "index.ts": 'export * from "./case";' },
      code: `${hard}${ban("string")}`,
      errors: [{ messageId: "heldBack" }],
    },
    {
      name: "a hard brand on a parameter that is given a plain value later",
      code: `${hard}export function f(userId: string) { let last = userId; last = "none"; return last; }`,
      errors: [{ messageId: "hardBrand" }],
    },
    {
      name: "another file's private brand with a different tag",
      files: {
        "other.ts": code`
          import { ban } from "./case";
          type UserId = string & { __brand?: "user" };
          export const report = (userId: UserId): void => ban(userId);
        `,
      },
      code: ban("string"),
      errors: [{ messageId: "heldBack" }],
    },
  ],
});
