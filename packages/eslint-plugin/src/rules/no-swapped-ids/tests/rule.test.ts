import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noSwappedIds } from "../rule.ts";

const WORLD = code`
  interface User { id: string }
  interface Task { getId(): string | undefined }
  declare function assign(taskId: string, userId: string): void;
  declare function link(fromId: string, toId: string): void;
  declare const user: User, u: User, task: Task;
  declare const id: string, taskId: string, task_id: string, userId: string, fromId: string, toId: string;
  export {};
`;

const quiet = (name, text) => ({ name, code: WORLD + text });

const swapped = (name, text, fixed, extra = {}) => ({
  name,
  code: WORLD + text,
  errors: [{ messageId: "swapped", suggestions: [{ messageId: "swap", output: WORLD + fixed }] }],
  ...extra,
});

ruleSuite(noSwappedIds, {
  valid: [
    quiet("the right order", "assign(task_id, user.id);"),
    quiet(
      "names that say little",
      'declare const a: string, b: string; assign(b, a); assign(id, "7");',
    ),
    quiet("one ID given twice", "assign(userId, userId);"),
    quiet(
      "a kind in a place named for a role",
      "declare function f(parentId: string, taskId: string): void; f(taskId, id);",
    ),
    quiet(
      "types that settle the order",
      "declare function f(taskId: number, userId: string): void; declare const o: { userId: number }; f(o.userId, taskId);",
    ),
    quiet("any", "declare const o: any; assign(o.userId, o.taskId);"),
    quiet(
      "rest parameters",
      "declare function f(taskId: string, ...userIds: string[]): void; f(userId, taskId);",
    ),
    quiet(
      "no ID at all",
      "declare function f(width: number, height: number): void; declare const width: number, height: number; f(height, width);",
    ),
    quiet("both ways round", "link(fromId, toId); link(toId, fromId);"),
    quiet("a function that goes back", "function undoLink() { link(toId, fromId); }"),
    quiet("a name that says so", "const reversedEdge = { fromId: toId, toId: fromId };"),
    quiet(
      "a comment above the values' declarations",
      "function f() {\n// Swap them.\nconst a = 1;\nconst b = 2;\nlink(toId, fromId); }",
    ),
    quiet("a comment that says so", "// The other way round.\nlink(toId, fromId);"),
    quiet(
      "a call that puts them in order",
      "function key(leftId: string, rightId: string): string { return leftId > rightId ? key(rightId, leftId) : leftId + rightId; }",
    ),
    quiet("one renamed property", "const row = { taskId: userId, userId: id };"),
    {
      name: "a half-typed call",
      code: `${WORLD}missing(userId, taskId); assign(userId);`,
      broken: true,
    },
  ],
  invalid: [
    swapped(
      "a comment that belongs to another call",
      "function f() {\n// Swap them.\nf();\nlink(toId, fromId); }",
      "function f() {\n// Swap them.\nf();\nlink(fromId, toId); }",
    ),
    {
      ...swapped(
        "a member and a snake-case name",
        "assign(user.id, task_id);",
        "assign(task_id, user.id);",
      ),
      errors: [
        {
          messageId: "swapped",
          data: {
            first: "user.id",
            firstPlace: "taskId",
            second: "task_id",
            secondPlace: "userId",
          },
          suggestions: [{ messageId: "swap", output: `${WORLD}assign(task_id, user.id);` }],
        },
      ],
    },
    swapped(
      "a holder known by its type, and a getter",
      'assign(u.id, task.getId() ?? "");',
      'assign(task.getId() ?? "", u.id);',
    ),
    swapped(
      "role prefixes",
      "declare const targetUserId: string; assign(targetUserId, taskId);",
      "declare const targetUserId: string; assign(taskId, targetUserId);",
    ),
    swapped("one telling name", "assign(userId, id);", "assign(id, userId);"),
    swapped(
      "one telling name beside a third kind",
      "declare const jobId: string; assign(userId, jobId);",
      "declare const jobId: string; assign(jobId, userId);",
    ),
    swapped(
      "a method that passes on to its namesake",
      "const a = { link(fromId: string, toId: string) { link(toId, fromId); } };",
      "const a = { link(fromId: string, toId: string) { link(fromId, toId); } };",
    ),
    swapped(
      "branded values in an object with no expected type",
      'declare const r: { shop_id: string & { __brand?: "A" }; item_id: string & { __brand?: "B" } }; const row = { shopId: r.item_id, itemId: r.shop_id };',
      'declare const r: { shop_id: string & { __brand?: "A" }; item_id: string & { __brand?: "B" } }; const row = { shopId: r.shop_id, itemId: r.item_id };',
    ),
    swapped("two of one kind", "link(toId, fromId);", "link(fromId, toId);"),
    swapped(
      "two kinds, even beside the right order",
      "assign(taskId, userId); assign(userId, taskId);",
      "assign(taskId, userId); assign(taskId, userId);",
    ),
    swapped(
      "an ID and another value, apart, in a constructor",
      "declare class A { constructor(userId: string, age: number, email: string) } declare const email: string; new A(email, 1, /* mine */ userId);",
      "declare class A { constructor(userId: string, age: number, email: string) } declare const email: string; new A(userId, 1, /* mine */ email);",
    ),
    swapped(
      "properties",
      'const row = { "task_id": user.id, n: 1, userId: taskId };',
      'const row = { "task_id": taskId, n: 1, userId: user.id };',
    ),
    swapped(
      "JSX attributes",
      "declare function Row(props: { taskId: string; userId: string }): null; <Row taskId={userId} userId={taskId} />;",
      "declare function Row(props: { taskId: string; userId: string }): null; <Row taskId={taskId} userId={userId} />;",
      { filename: "case.tsx" },
    ),
    swapped(
      "a function from another file",
      'import { invite } from "./teams"; invite(userId, "t1");',
      'import { invite } from "./teams"; invite("t1", userId);',
      {
        files: {
          "teams.ts":
            "export const invite = (teamId: string, userId: string): string => teamId + userId;",
        },
      },
    ),
  ],
});

const API = code`
  // Generated by a tool. Do not edit.
  export interface components {
    schemas: {
      Member: { id: string };
      Blog: { id: string };
      Post: {
        writerId: string;
        writer?: components["schemas"]["Member"];
        home_id: string;
        home?: components["schemas"]["Blog"];
      };
    };
  }
`;
const generated = (name, statement) => ({
  name,
  files: { "api.ts": API },
  code: code`
    import type { components } from "./api";
    type Schemas = components["schemas"];
    declare const a: Schemas["Member"], b: Schemas["Blog"], post: Schemas["Post"];
    declare function follow(memberId: string, blogId: string): void;
    declare function create<Args extends { data: Schemas["Post"] }>(args: Args): Args;
    ${statement}
  `,
});
const GENERATED = [
  ["foreign keys", "follow(post.writerId, post.home_id);", "follow(post.home_id, post.writerId);"],
  ["the ids of models", "follow(a.id, b.id);", "follow(b.id, a.id);"],
  [
    "the fields that are given IDs",
    'export const next: Schemas["Post"] = { writerId: a.id, home_id: b.id };',
    'export const next: Schemas["Post"] = { writerId: b.id, home_id: a.id };',
  ],
  [
    "fields in the constraint of a generic",
    "create({ data: { writerId: a.id, home_id: b.id } });",
    "create({ data: { writerId: b.id, home_id: a.id } });",
  ],
];

ruleSuite(noSwappedIds, {
  valid: GENERATED.map(([name, right]) => generated(`generated types: ${name} in order`, right)),
  invalid: GENERATED.map(([name, right, wrong]) => ({
    ...generated(`generated types: ${name}`, wrong),
    errors: [
      {
        messageId: "swapped",
        suggestions: [{ messageId: "swap", output: generated("", right).code }],
      },
    ],
  })),
});
