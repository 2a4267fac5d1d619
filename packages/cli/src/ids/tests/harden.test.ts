import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { compilerErrorsIn, typerung } from "../../../tests/in-process.ts";

const users = code`
  export declare function follow(userId: string, otherUserId?: string): void;
  export declare function ban(request: { userId: string; userIds?: string[] }, shopId?: string): void;
`;
const routes = code`
  import { ban, follow } from "./users";

  export function route(name: string, query: string | undefined, names: string[]): void {
    follow("root", query);
    const request = { userId: name };
    ban(request);
    const userId = name.trim();
    ban({ userId, userIds: names });
  }
`;
const options = { noUnusedLocals: true, verbatimModuleSyntax: true };

it("makes the brand hard and writes its constructor when no plain value enters", async () => {
  const box = projectSandbox({ "src/users.ts": users }, options);
  expect((await typerung(box, "fix", "--harden", "UserId")).status).toBe(0);
  expect(box.read("src/brands.ts").trim()).toBe(
    code`
    export type UserId = string & { readonly __brand: "UserId" };

    /** Makes a plain string a \`UserId\`. Any check of its form belongs here. */
    export function toUserId(value: string): UserId {
      return value as UserId;
    }
  `.trim(),
  );
  expect(box.read("src/users.ts")).toContain("shopId?: string");
  expect(compilerErrorsIn(box)).toEqual([]);
  expect((await typerung(box, "fix", "--harden", "UserId")).output).toContain("hard brand already");
});

it("lists every place where a plain value enters, and writes nothing", async () => {
  const box = projectSandbox({ "src/users.ts": users, "src/routes.ts": routes }, options);
  const before = box.files();
  const { status, output } = await typerung(box, "fix", "--harden", "UserId");
  expect(output.match(/^ {2}src.*/gm)).toEqual([
    '  src/routes.ts:4 "root"',
    "  src/routes.ts:4 query",
    "  src/routes.ts:5 name",
    "  src/routes.ts:8 userId",
    "  src/routes.ts:8 names",
  ]);
  expect(box.files()).toEqual(before);
  expect(status).toBe(1);
});

it("wraps them with --wrap, optional values and arrays included", async () => {
  const box = projectSandbox({ "src/users.ts": users, "src/routes.ts": routes }, options);
  expect((await typerung(box, "fix", "--harden", "UserId", "--wrap")).status).toBe(0);
  expect(box.read("src/routes.ts")).toBe(code`
    import { ban, follow } from "./users";
    import { toUserId } from "./brands";

    export function route(name: string, query: string | undefined, names: string[]): void {
      follow(toUserId("root"), toUserId(query));
      const request = { userId: toUserId(name) };
      ban(request);
      const userId = name.trim();
      ban({ userId: toUserId(userId), userIds: toUserId(names) });
    }
  `);
  expect(compilerErrorsIn(box)).toEqual([]);
});

it("writes nothing while an error is left that no wrapping mends", async () => {
  const each =
    'import { follow } from "./users";\nconst old: number = "";\n[String(old)].forEach((name) => follow(name));\nexport const f: (userName: { a: string }["a"]) => void = follow;\n';
  const box = projectSandbox({ "src/users.ts": users, "src/each.ts": each });
  const before = box.files();
  const { status, output } = await typerung(box, "fix", "--harden", "UserId", "--wrap");
  expect(output.match(/src\/each.ts:\d TS/g)).toEqual(["src/each.ts:4 TS"]);
  expect(box.files()).toEqual(before);
  expect(status).toBe(1);
});

it("names the kind that was meant", async () => {
  const box = projectSandbox({
    "src/brands.ts": 'export type UserId = string & { readonly __brand?: "UserId" };\n',
  });
  const { status, output } = await typerung(box, "fix", "--harden", "User");
  expect(output).toContain("Did you mean UserId?");
  expect(status).toBe(2);
});

it("indents the constructor as the project does", async () => {
  const tabbed = "export function greet(userId: string): string {\n\treturn `Hi ${userId}`;\n}\n";
  const box = projectSandbox({ "src/greet.ts": tabbed });
  await typerung(box, "fix", "--harden", "UserId");
  expect(box.read("src/brands.ts")).toContain("\n\treturn value as UserId;");
});
