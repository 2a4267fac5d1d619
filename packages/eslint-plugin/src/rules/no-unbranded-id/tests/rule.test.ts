import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noUnbrandedId } from "../rule.ts";

const unbranded = (...kinds) => kinds.map(() => ({ messageId: "unbranded" }));

ruleSuite(noUnbrandedId, {
  valid: [
    {
      name: "an alias could change the metadata that a decorator reads",
      compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
      code: code`
        declare const Param: ParameterDecorator;
        export class Users {
          find(@Param userId: string) {}
        }
      `,
    },
    {
      name: "words that merely end in id",
      code: "export function f(valid: string, grid: string, uuid: string, pid: number, docUUID: string, ANDROID: string) {}",
    },
    {
      name: "types that are no primitives",
      code: "export function f(hasId: boolean, userId: any, byId: Map<string, string>, orderId: 'a' | 'b', keyId: string | number) {}",
    },
    {
      name: "a bare id with no plain kind",
      code: code`
        export function load(id: string) {}
        export function getOrders(id: string) {}
        export function getUserAvatar(id: string) {}
        export function getName(id: string) {}
        export interface User { id: string }
      `,
    },
    {
      name: "brands of every common style",
      code: code`
        import { z } from "zod";
        declare const brand: unique symbol;
        type Brand<T, Name> = T & { [brand]: Name };
        const schema = z.string().brand<"TeamId">();
        export function f(
          userId: string & { __brand: "UserId" },
          orderId: Brand<number, "Order">,
          teamId: z.infer<typeof schema>,
          priceId: \`price_\${string}\`,
        ) {}
      `,
    },
    {
      name: "the raw input of a constructor or guard",
      code: code`
        type UserId = string & { __brand: "UserId" };
        export const toUserId = (userId: string) => userId as UserId;
        export const checked = (userId: string): UserId => userId as UserId;
        export const isKnown = (userId: string): userId is UserId => userId !== "";
      `,
    },
    {
      name: "signatures that a library dictates",
      files: {
        "node_modules/lib/index.d.ts": code`
          export interface Adapter { getUser(userId: string): void; tenantId: string }
          export function onLogin(listener: (user: string) => void): void;
        `,
      },
      code: code`
        import { type Adapter, onLogin } from "lib";
        export class Mine implements Adapter {
          tenantId: string = "";
          getUser(userId: string) {}
        }
        export const literal: Adapter = { tenantId: "", getUser(userId: string) {} };
        onLogin((userId: string) => {});
      `,
    },
    { name: "a key's label", code: "export interface Table { [userId: string]: number }" },
    {
      name: "a counter",
      code: "export class Pool { nextId: number = 0; take() { return this.nextId++; } }",
    },
    {
      name: "a declaration file",
      filename: "case.d.ts",
      code: "export function f(userId: string): void;",
    },
    {
      name: "ignored names, in any spelling",
      options: [{ ignore: ["traceId"] }],
      code: "export function f(trace_id: string, traceIDs: string[]) {}",
    },
  ],
  invalid: [
    {
      name: "a file with no string takes the project's quotes",
      code: code`
        export declare function greet(userId: string): void;
      `,
      files: { "name.ts": "export const name = 'Ada';" },
      errors: unbranded("UserId"),
      output: code`
        type UserId = string & { readonly __brand?: 'UserId' };

        export declare function greet(userId: UserId): void;
      `,
    },
    {
      name: "parameters",
      code: code`
        /** Finds an order. */
        export function getOrder(userId: string, orderID: number) {
          return userId + (orderID + 1);
        }
      `,
      calls: ["getOrder('u', 1)"],
      errors: [
        { messageId: "unbranded", data: { name: "userId", primitive: "string", kind: "UserId" } },
        { messageId: "unbranded", data: { name: "orderID", primitive: "number", kind: "OrderId" } },
      ],
      output: code`
        type UserId = string & { readonly __brand?: "UserId" };
        type OrderId = number & { readonly __brand?: "OrderId" };

        /** Finds an order. */
        export function getOrder(userId: UserId, orderID: OrderId) {
          return userId + (orderID + 1);
        }
      `,
    },
    {
      name: "arrays, optional forms and role prefixes, in the file's style",
      files: { "log.ts": "export const log = console.log" },
      code: code`
        import { log } from './log'

        export const a = (user_id?: string | null, ...userIds: string[]) => log(user_id, userIds)
        export const b = (targetUserIds: ReadonlySet<string>, fromUserId: string | string[]) => log(targetUserIds, fromUserId)
      `,
      errors: unbranded(1, 2, 3, 4),
      output: code`
        import { log } from './log'

        type UserId = string & { readonly __brand?: 'UserId' }

        export const a = (user_id?: UserId | null, ...userIds: UserId[]) => log(user_id, userIds)
        export const b = (targetUserIds: ReadonlySet<UserId>, fromUserId: UserId | UserId[]) => log(targetUserIds, fromUserId)
      `,
    },
    {
      name: "methods, constructors, interfaces and destructured parameters",
      code: code`
        export interface Order { userId: string }
        export interface UserStore { get(id: string): void }
        export class Cart {
          constructor(readonly userId: string) {}
          own({ userId }: { userId: string }): Order { return { userId }; }
        }
        export const getUser = ({ id }: { id: string }): string => id;
        export function deleteUserById(id: string): string { return id; }
      `,
      errors: unbranded(1, 2, 3, 4, 5, 6),
      output: code`
        type UserId = string & { readonly __brand?: "UserId" };

        export interface Order { userId: UserId }
        export interface UserStore { get(id: UserId): void }
        export class Cart {
          constructor(readonly userId: UserId) {}
          own({ userId }: { userId: UserId }): Order { return { userId }; }
        }
        export const getUser = ({ id }: { id: UserId }): string => id;
        export function deleteUserById(id: UserId): string { return id; }
      `,
    },
    {
      name: "a name that is taken, and one kind in two primitives",
      code: code`
        export class UserId {}
        export function f(userId: string): string { return userId; }
        export function g(userId: number): number { return userId; }
      `,
      errors: unbranded(1, 2),
      output: code`
        type BrandedUserId = string & { readonly __brand?: "UserId" };
        type NumericUserId = number & { readonly __brand?: "UserId" };

        export class UserId {}
        export function f(userId: BrandedUserId): string { return userId; }
        export function g(userId: NumericUserId): number { return userId; }
      `,
    },
    {
      name: "a script",
      code: "function getOrder(userId: string): string { return userId; }\ngetOrder('u');",
      errors: unbranded(1),
      output:
        "type UserId = string & { readonly __brand?: 'UserId' };\n\nfunction getOrder(userId: UserId): string { return userId; }\ngetOrder('u');",
    },
    {
      name: "a script whose alias another script declares",
      files: { "a.ts": "function ban(userId: string): string { return userId; }\nban('u');" },
      code: "function list(userIds: string[]): number { return userIds.length; }\nlist([]);",
      errors: unbranded(1),
      output:
        "function list(userIds: (string & { readonly __brand?: 'UserId' })[]): number { return userIds.length; }\nlist([]);",
    },
    {
      name: "types that borrow a plain string",
      code: code`
        type UserId = string;
        interface Row { id: string }
        export function f(userId: UserId, orderId: Row["id"]) {}
      `,
      errors: [{ messageId: "borrowed" }, { messageId: "borrowed" }],
    },
    {
      name: "further name patterns",
      options: [{ patterns: ["Uuid$"] }],
      code: "export const f = (orderUuid: string): string => orderUuid;",
      errors: unbranded(1),
      output:
        'type OrderUuid = string & { readonly __brand?: "OrderUuid" };\n\nexport const f = (orderUuid: OrderUuid): string => orderUuid;',
    },
    {
      name: "a pattern that is no regular expression",
      options: [{ patterns: ["("] }],
      code: "export {};",
      errors: [{ messageId: "badPattern" }],
    },
    {
      name: "only functions that take two kinds",
      options: [{ only: "confusable" }],
      code: code`
        export interface Order { userId: string; shopId: string }
        export declare function one(userId: string, otherUserId: string, shopId: number): void;
        export declare function two(userId: string, orderId: string): void;
      `,
      errors: [
        { messageId: "unbranded", line: 3 },
        { messageId: "unbranded", line: 3 },
      ],
      output: code`
        type UserId = string & { readonly __brand?: "UserId" };
        type OrderId = string & { readonly __brand?: "OrderId" };

        export interface Order { userId: string; shopId: string }
        export declare function one(userId: string, otherUserId: string, shopId: number): void;
        export declare function two(userId: UserId, orderId: OrderId): void;
      `,
    },
    {
      name: "a swap, with its flow",
      code: code`
        function getOrder(userId: string, orderId: string) {}
        export function show(userId: string, orderId: string) {
          getOrder(orderId, userId);
        }
      `,
      errors: [
        {
          messageId: "kindsMeet",
          data: {
            name: "userId",
            primitive: "string",
            kind: "UserId",
            flow: "it is given `orderId` (OrderId) at line 3",
          },
        },
        { messageId: "kindsMeet" },
        {
          messageId: "kindsMeet",
          data: {
            name: "userId",
            primitive: "string",
            kind: "UserId",
            flow: "it goes to `orderId` (OrderId) at line 3",
          },
        },
        { messageId: "kindsMeet" },
      ],
    },
  ],
});
